import { prefixOf } from '../../../edits/translation/placement';
import { endOf, type Member, membersOf, type Node, spanOf } from '../../../syntax/tree';
import { insertAt, type TextEdit } from '../../../text/edit';
import { offsetsOf } from '../../../text/matches';
import { type Span, textOf, touches } from '../../../text/span';
import { type LangFile, nameIn, treeOf } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { baseFilesFor, missingFrom } from '../../../workspace/queries/coverage';
import { bestMatches, type Suggestion } from '../../completion/suggestion';

/** Where a name can be typed: in an object, and in the name of a member if one is begun. */
interface NamePosition {
  readonly object: Node;
  readonly member: Member | undefined;
}

/** Suggests the entries that a translation file still lacks, with the base text selected to be typed over. */
export function completeEntry(mod: Mod, file: LangFile, offset: number): Suggestion[] {
  const { fileFormat } = mod.game;
  const { text } = file.source;
  const { root, comments } = treeOf(mod.game, file.source);
  const position = root && namePositionAt(root, offset);
  if (!position || file.locale === mod.baseLocale) return [];
  if (comments.some((comment) => comment.start < offset && offset <= comment.end)) return [];

  const { object, member } = position;
  const start = member?.nameNode.offset ?? offset;
  let end = offset;
  if (member && !member.nameNode.isUnclosed) end = endOf(member.nameNode);
  const [, quote = '', typed = ''] = /^(["']?)([^]*?)["']?$/.exec(text.slice(start, offset)) ?? [];

  const siblings = membersOf(object).filter(({ node }) => node !== member?.node);
  const previous = siblings.findLast(({ node }) => node.offset < start);
  const next = siblings.find(({ node }) => node.offset >= end);
  // The new entry is quoted as the user has begun it, or else like the name before it.
  const like = quote || (previous && textOf(text, spanOf(previous.nameNode)));

  const { comma } = fileFormat;
  const needsCommaAfter = next && !hasComma(text, comments, { start: end, end: next.node.offset });
  const tail = needsCommaAfter ? comma : '';
  const otherEdits: TextEdit[] = [];
  if (previous && comma && !hasComma(text, comments, { start: endOf(previous.node), end: start })) {
    otherEdits.push(insertAt(endOf(previous.node), comma));
  }

  return bestMatches(missingNamesIn(mod, file, object), typed).map(({ label, detail }) => {
    const name = fileFormat.writeName(label, like);
    const common = { kind: 'key', label, detail, filter: quote + label + quote } as const;
    if (member?.node.colonOffset !== undefined) return { ...common, edit: { start, end, text: name } };

    const value = fileFormat.writeText(detail, like);
    const quoteLength = /^["']/.test(value) ? 1 : 0;
    const entry = `${name}: ${value}`;
    const selected = { start: entry.length - value.length + quoteLength, end: entry.length - quoteLength };
    return { ...common, edit: { start, end, text: entry + tail }, selected, otherEdits };
  });
}

/** The missing entries that fit into an object: each one's name there, and its base text. */
function missingNamesIn(mod: Mod, file: LangFile, object: Node): { label: string; detail: string }[] {
  const prefix = prefixOf(object, mod.game.translation.files.nesting);
  const names = [];
  for (const { key, value } of missingFrom(mod, file.locale, baseFilesFor(mod, file))) {
    const name = nameIn(mod.game, file, key);
    if (name?.startsWith(prefix)) names.push({ label: name.slice(prefix.length), detail: value ?? '' });
  }
  return names;
}

/** Whether a stretch of text has a comma outside of comments. */
function hasComma(text: string, comments: readonly Span[], gap: Span): boolean {
  const isInComment = (offset: number): boolean => comments.some(({ start, end }) => start <= offset && offset < end);
  return offsetsOf(',', textOf(text, gap)).some((index) => !isInComment(gap.start + index));
}

function namePositionAt(object: Node, offset: number): NamePosition | undefined {
  if (object.type !== 'object') return undefined;
  const member = membersOf(object).find(({ node }) => touches(spanOf(node), offset));
  if (!member) {
    const isInBraces = object.offset < offset && offset < endOf(object);
    if (!object.isBraceless && !isInBraces) return undefined;
    return { object, member };
  }
  if (touches(spanOf(member.nameNode), offset)) return { object, member };
  return member.value && namePositionAt(member.value, offset);
}
