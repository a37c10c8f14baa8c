import type { NestingRules } from '../../games/translationRules';
import { type Member, membersOf, namesAbove, type Node } from '../../syntax/tree';
import { groupBy } from '../../text/collections';
import { memoizeWeak } from '../../text/memo';

/** Where in a file an entry of some name belongs. */
export interface Placement {
  readonly object: Node;
  /** The entry's name within that object. */
  readonly label: string;
}

/** The joined names of an object and those around it, which every name inside it starts with. */
export const prefixOf = (object: Node, { separator }: NestingRules): string =>
  namesAbove(object)
    .map((name) => name + separator)
    .join('');

/** The members that are objects, by name. */
const objectsIn = memoizeWeak((object: Node) =>
  groupBy(
    membersOf(object).filter(({ value }) => value?.type === 'object'),
    ({ name }) => name,
  ),
);

/** The innermost object that exists already and whose names the joined `name` starts with. */
export function placeIn(object: Node, name: string, nesting: NestingRules): Placement {
  const { separator, forcedShape } = nesting;
  const segments = name.split(separator);
  const heads = segments.map((_, index) => segments.slice(0, index + 1).join(separator));
  const candidates = heads.flatMap((head) => objectsIn(object).get(head) ?? []);
  const lastFirst = candidates.sort((a, b) => b.node.offset - a.node.offset);
  for (const { name: head, value: inner } of lastFirst) {
    if (!inner) continue;
    if (forcedShape && name === head) return { object: inner, label: forcedShape.ownValueName };
    if (!name.startsWith(head + separator)) continue;
    const placement = placeIn(inner, name.slice(head.length + separator.length), nesting);
    // A text cannot have the name of an object beside it.
    if (!objectsIn(placement.object).has(placement.label)) return placement;
  }
  return { object, label: name };
}

/** Finds, for any label, the last of the members that share the most whole segments with it. */
export function relativesAmong(members: readonly Member[], separators: string): (label: string) => Member | undefined {
  const lastByPrefix = new Map<string, Member>();
  for (const member of members) {
    // With a separator at its end, the whole name counts as a prefix too.
    const closedName = member.name + separators.slice(-1);
    for (const prefix of segmentPrefixesOf(closedName, separators)) lastByPrefix.set(prefix, member);
  }
  return (label) => {
    const longestShared = segmentPrefixesOf(label, separators).findLast((prefix) => lastByPrefix.has(prefix));
    return lastByPrefix.get(longestShared ?? '');
  };
}

/** The empty string, and each start of a name that ends with a separator. */
function segmentPrefixesOf(name: string, separators: string): string[] {
  const prefixes = [''];
  for (let at = 0; at < name.length; at++) {
    if (separators.includes(name.charAt(at))) prefixes.push(name.slice(0, at + 1));
  }
  return prefixes;
}

export const nearestRelative = (members: readonly Member[], label: string, separators: string): Member | undefined =>
  relativesAmong(members, separators)(label);
