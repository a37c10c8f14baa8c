import { endOf, type Member, membersOf, namesAbove, type Node, spanOf } from '../../../syntax/tree';
import { insertAt } from '../../../text/edit';
import { textOf, touches } from '../../../text/span';
import { type LangFile, nameIn, treeOf } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import { baseFilesFor, missingFrom } from '../../../workspace/queries/coverage';
import { bestMatches, type Suggestion } from '../../completion/suggestion';

/** A place where a name is being typed, or can be. */
interface NamePlace {
  readonly object: Node;
  readonly member: Member | undefined;
}

/** In a translation file: the entries that it still lacks, with the base text selected to be typed over. */
export function completeEntry(mod: Mod, file: LangFile, offset: number): Suggestion[] {
  const { game } = mod;
  const { text } = file.source;
  const { root, comments } = treeOf(game, file.source);
  const place = root && namePlaceAt(root, offset);
  if (
    !place ||
    file.locale === game.translation.locales.base ||
    comments.some((it) => it.start < offset && offset <= it.end)
  )
    return [];

  const { object, member } = place;
  const prefix = namesAbove(object)
    .map((name) => name + game.translation.files.nesting.separator)
    .join('');
  const candidates = missingFrom(mod, file.locale, baseFilesFor(mod, file)).flatMap(({ key, value }) => {
    const name = nameIn(game, file, key);
    return name?.startsWith(prefix) ? { label: name.slice(prefix.length), detail: value ?? '' } : [];
  });

  const start = member?.nameNode.offset ?? offset;
  const end = member && !member.nameNode.isUnclosed ? endOf(member.nameNode) : offset;
  const [, quote = '', typed = ''] = /^(["']?)([^]*?)["']?$/.exec(text.slice(start, offset)) ?? [];
  const siblings = membersOf(object).filter(({ node }) => node !== member?.node);
  const previous = siblings.findLast(({ node }) => node.offset < start);
  const like = quote || (previous && textOf(text, spanOf(previous.nameNode)));
  const { comma } = game.fileFormat;
  const hasComma = (from: number, to: number): boolean =>
    [...text.slice(from, to).matchAll(/,/g)].some(
      ({ index }) => !comments.some((it) => it.start <= from + index && from + index < it.end),
    );
  const next = siblings.find(({ node }) => node.offset >= end);
  const tail = next && !hasComma(end, next.node.offset) ? comma : '';
  const otherEdits =
    previous && comma && !hasComma(endOf(previous.node), start) ? [insertAt(endOf(previous.node), comma)] : [];

  return bestMatches(candidates, typed).map(({ label, detail }) => {
    const name = game.fileFormat.writeName(label, like);
    const common = { kind: 'key', label, detail, filter: quote + label + quote } as const;
    if (member?.node.colonOffset !== undefined) return { ...common, edit: { start, end, text: name } };

    const value = game.fileFormat.writeText(detail, like);
    const marks = /^["']/.test(value) ? 1 : 0;
    const entry = `${name}: ${value}`;
    const selected = { start: entry.length - value.length + marks, end: entry.length - marks };
    return { ...common, edit: { start, end, text: entry + tail }, selected, otherEdits };
  });
}

function namePlaceAt(object: Node, offset: number): NamePlace | undefined {
  if (object.type !== 'object') return undefined;
  const member = membersOf(object).find(({ node }) => touches(spanOf(node), offset));
  if (!member)
    return object.isBraceless || (offset > object.offset && offset < endOf(object)) ? { object, member } : undefined;
  if (touches(spanOf(member.nameNode), offset)) return { object, member };
  return member.value && namePlaceAt(member.value, offset);
}
