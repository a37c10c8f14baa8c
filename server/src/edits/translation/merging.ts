// Joins two objects of one name, of which the game keeps only the later.

import { endOf, type Member, memberAt, membersOf, type Node, spanOf } from '../../syntax/tree';
import { applyEdits, editFile, type FileChange, insertAt, type TextEdit } from '../../text/edit';
import { editsByLine } from '../../text/editsByLine';
import { indentAt } from '../../text/lines';
import { type Span, textOf } from '../../text/span';
import { quoted } from '../../text/wording';
import { entriesIfWritten, type LangFile, treeOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { Document } from '../document';
import { restOfLine } from '../members';
import { Harm } from '../readBack';
import { removeMember } from '../removal';
import { keysOf, overtakingWildcards } from './equivalence';

type Block = Member & { readonly value: Node };

/** Two blocks of one name. The game keeps the winner, which comes later. */
interface Pair {
  readonly lost: Block;
  readonly winner: Block;
}

const isBlock = (member: Member | undefined): member is Block => member?.value?.type === 'object';

/** The block whose name starts at an offset, and the later one that replaces it. */
function pairAt(root: Node | undefined, offset: number): Pair | undefined {
  const lost = memberAt(root, offset);
  const winner = membersOf(lost?.node.parent).findLast(({ name }) => name === lost?.name);
  if (!isBlock(lost) || !isBlock(winner)) return undefined;
  if (lost.node.offset !== offset || lost.node === winner.node) return undefined;
  return { lost, winner };
}

export const canMerge = ({ game }: Mod, file: LangFile, offset: number): boolean =>
  pairAt(treeOf(game, file.source).root, offset) !== undefined;

/** Moves the members of the lost block to the top of the other, and joins the inner blocks that then meet. */
export function mergeBlocks({ game }: Mod, file: LangFile, offset: number): FileChange[] {
  let document = new Document(game, file.source);
  let pair = pairAt(document.root, offset);
  if (!pair) return [];
  // Only what stands before the end of the winner changes, so that end is as far from the file's end as ever.
  const distanceToEnd = document.text.length - endOf(pair.winner.node);
  const depth = depthOf(pair.winner.node);

  while (pair) {
    const text = applyEdits(document.text, joinEdits(document, pair));
    document = new Document(game, { ...file.source, text });
    pair = innerPairIn(objectEndingAt(document.root, text.length - distanceToEnd, depth));
  }

  const keys = keysOf(entriesIfWritten(game, file, document.text).entries);
  const [overtaking] = overtakingWildcards(file.entries, keys);
  if (overtaking) throw new Harm(`Merging would move ${quoted(overtaking.name)} above a wildcard that beats it now.`);
  return [editFile(file.path, editsByLine(file.source.text, document.text))];
}

/** How many members stand around a member. */
function depthOf(member: Node): number {
  const outer = member.parent?.parent;
  return outer ? 1 + depthOf(outer) : 0;
}

/** The value of the member at a depth in which an offset lies, or at whose end it lies. */
function objectEndingAt(object: Node, end: number, depth: number): Node | undefined {
  const value = membersOf(object).find(({ node }) => node.offset < end && end <= endOf(node))?.value;
  if (!value || depth === 0) return value;
  return objectEndingAt(value, end, depth - 1);
}

/**
 * The last block that another replaces, at any depth. Refuses a block and a text of one name, which cannot be joined.
 */
function innerPairIn(object: Node | undefined): Pair | undefined {
  const later = new Map<string, Member>();
  for (const member of membersOf(object).reverse()) {
    const winner = later.get(member.name);
    if (isBlock(member) && isBlock(winner)) return { lost: member, winner };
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

function joinEdits(document: Document, { lost, winner }: Pair): TextEdit[] {
  const { text, lineBreak } = document;
  const { node, value } = lost;
  const above = document.commentsAbove(lost);
  const beside = [
    ...document.commentsIn({ start: node.offset, end: value.offset }),
    ...document.commentsIn({ start: endOf(node), end: document.endOfLine(node.parent ?? document.root, lost) }),
  ];
  const inside = document.commentsIn(spanOf(value));

  const removal = removeMember(document, lost, [...above, ...beside, ...inside]);
  const heading = above.map((comment) => textOf(text, comment) + lineBreak + indentAt(text, winner.node.offset));
  return [
    ...removal.map((edit) => withBlankLinesAfter(text, edit)),
    insertAt(winner.node.offset, heading.join('')),
    insertAtTop(document, winner.value, beside, bodyOf(document, value, winner.value)),
  ];
}

/** What stands between the braces of `object`, with a comma after its last member if the members of `into` need one. */
function bodyOf(document: Document, object: Node, into: Node): string {
  const { text, fileFormat } = document;
  const start = object.offset + 1;
  const end = endOf(object) - 1;
  const last = membersOf(object).at(-1);
  const needsComma = last && membersOf(into).length > 0 && document.commaAfter(last) === undefined;
  if (!needsComma) return text.slice(start, end);
  return text.slice(start, endOf(last.node)) + fileFormat.comma + text.slice(endOf(last.node), end);
}

/** Inserts comments, and then the source of members, at the top of an object. */
function insertAtTop(document: Document, object: Node, comments: readonly Span[], body: string): TextEdit {
  const { text, lineBreak, fileFormat } = document;
  const newLine = lineBreak + document.indentInside(object);
  const commentLines = comments.map((comment) => newLine + textOf(text, comment)).join('');
  const offset = document.endOfLine(object, undefined);
  const isLineOver = restOfLine(text, offset) === '';

  // What follows a `//`, or an Hjson text without quotes, needs a line of its own.
  const needsLines = isLineOver || commentLines !== '' || fileFormat.comma === '' || body.includes('\n');
  const startsOnNewLine = /^[ \t]*\r?\n/.test(body);
  let members = body;
  if (needsLines && !startsOnNewLine) members = newLine + body.trimStart();
  const tail = needsLines && !isLineOver ? newLine : '';
  return insertAt(offset, (commentLines + members).trimEnd() + tail);
}

/** The blank lines that set a block apart go with it. */
function withBlankLinesAfter(text: string, edit: TextEdit): TextEdit {
  if (text[edit.end - 1] !== '\n') return edit;
  const blankLines = /^([ \t]*\r?\n)*/.exec(text.slice(edit.end))?.[0] ?? '';
  return { ...edit, end: edit.end + blankLines.length };
}
