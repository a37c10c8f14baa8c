// Joins two objects of one name, of which the game keeps only the later.

import { endOf, type Member, memberAt, membersOf, type Node, spanOf } from '../../syntax/tree';
import { applyEdits, editFile, type FileChange, insertAt, type TextEdit } from '../../text/edit';
import { editsByLine } from '../../text/editsByLine';
import { indentAt, lineEndAt } from '../../text/lines';
import { textOf } from '../../text/span';
import { quoted } from '../../text/wording';
import { entriesIfWritten, type LangFile, treeOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { Document } from '../document';
import { overtakingWildcards } from './equivalence';
import { Harm } from '../readBack';
import { removeMember } from '../removal';

type Block = Member & { readonly value: Node };

const isBlock = (member: Member | undefined): member is Block => member?.value?.type === 'object';

/** The block whose name starts at an offset, and the later one that replaces it. */
function pairAt(root: Node | undefined, offset: number): [Block, Block] | undefined {
  const lost = memberAt(root, offset);
  const winner = membersOf(lost?.node.parent).findLast(({ name }) => name === lost?.name);
  const isPair = isBlock(lost) && isBlock(winner) && lost.node.offset === offset && lost.node !== winner.node;
  return isPair ? [lost, winner] : undefined;
}

export const canMerge = ({ game }: Mod, file: LangFile, offset: number): boolean =>
  pairAt(treeOf(game, file.source).root, offset) !== undefined;

/** Moves the members of the lost block to the top of the other, and joins the inner blocks that then meet. */
export function mergeBlocks({ game }: Mod, file: LangFile, offset: number): FileChange[] {
  let document = new Document(game, file.source);
  let pair = pairAt(document.root, offset);
  if (!pair) return [];
  // Only what stands before the end of the winner changes, so that end is as far from the file's end as ever.
  const distanceToEnd = document.text.length - endOf(pair[1].node);
  const depth = depthOf(pair[1].node);

  while (pair) {
    const text = applyEdits(document.text, joining(document, ...pair));
    document = new Document(game, { ...file.source, text });
    pair = innerPairIn(objectEndingAt(document.root, text.length - distanceToEnd, depth));
  }

  const keys = entriesIfWritten(game, file, document.text).entries.map(({ key }) => key);
  const [overtaking] = overtakingWildcards(file.entries, keys);
  if (overtaking) throw new Harm(`Merging would move ${quoted(overtaking.name)} above a wildcard that beats it now.`);
  return [editFile(file.path, editsByLine(file.source.text, document.text))];
}

const depthOf = (node: Node): number => (node.parent?.parent ? 1 + depthOf(node.parent.parent) : 0);

function objectEndingAt(object: Node, end: number, depth: number): Node | undefined {
  const value = membersOf(object).find(({ node }) => node.offset < end && end <= endOf(node))?.value;
  return value && depth > 0 ? objectEndingAt(value, end, depth - 1) : value;
}

/** The last block that another replaces, at any depth. Refuses a block and a text of one name, which cannot be joined. */
function innerPairIn(object: Node | undefined): [Block, Block] | undefined {
  const later = new Map<string, Member>();
  for (const member of membersOf(object).reverse()) {
    const winner = later.get(member.name);
    if (isBlock(member) && isBlock(winner)) return [member, winner];
    if (winner && (isBlock(member) || isBlock(winner)))
      throw new Harm(`${quoted(member.name)} would be both a text and a block. Rename one first.`);
    if (!winner) later.set(member.name, member);
  }
  for (const { value } of later.values()) {
    const pair = innerPairIn(value);
    if (pair) return pair;
  }
  return undefined;
}

function joining(document: Document, lost: Block, winner: Block): TextEdit[] {
  const { text, lineBreak, fileFormat } = document;
  const { node, value: from } = lost;
  const into = winner.value;

  const above = document.commentsAbove(lost);
  const heading = above.map((comment) => textOf(text, comment) + lineBreak + indentAt(text, winner.node.offset));
  const around = [
    ...document.commentsIn({ start: node.offset, end: from.offset }),
    ...document.commentsIn({ start: endOf(node), end: document.endOfLine(node.parent ?? document.root, lost) }),
  ];
  const newLine = lineBreak + document.indentInside(into);
  const comments = around.map((comment) => newLine + textOf(text, comment)).join('');

  const last = membersOf(from).at(-1);
  const needsComma = last && membersOf(into).length > 0 && document.commaAfter(last) === undefined;
  const cut = last ? endOf(last.node) : from.offset + 1;
  const inside =
    text.slice(from.offset + 1, cut) + (needsComma ? fileFormat.comma : '') + text.slice(cut, endOf(from) - 1);

  const offset = document.endOfLine(into, undefined);
  const isLineOver = text.slice(offset, lineEndAt(text, offset)).trim() === '';
  // What follows a `//`, or an Hjson text without quotes, needs a line of its own.
  const needsLines = isLineOver || comments !== '' || fileFormat.comma === '' || inside.includes('\n');
  const members = needsLines && !/^[ \t]*\r?\n/.test(inside) ? newLine + inside.trimStart() : inside;
  const tail = needsLines && !isLineOver ? newLine : '';
  const removal = removeMember(document, lost, [...above, ...around, ...document.commentsIn(spanOf(from))]);
  return [
    ...removal.map((edit) => withBlankLinesAfter(text, edit)),
    insertAt(winner.node.offset, heading.join('')),
    insertAt(offset, (comments + members).trimEnd() + tail),
  ];
}

/** The blank lines that set a block apart go with it. */
function withBlankLinesAfter(text: string, edit: TextEdit): TextEdit {
  const blankLines = text[edit.end - 1] === '\n' ? /^([ \t]*\r?\n)*/.exec(text.slice(edit.end))?.[0] : undefined;
  return { ...edit, end: edit.end + (blankLines?.length ?? 0) };
}
