import type { NestingRules } from '../../games/translationRules';
import { type Member, membersOf, namesAbove, type Node } from '../../syntax/tree';
import { groupBy } from '../../text/collections';
import { memoizeWeak } from '../../text/memo';

/** Where in a file an entry of some name belongs. */
export interface Placement {
  readonly object: Node;
  /** Its name within that object. */
  readonly label: string;
}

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
  const heads = name.split(separator).map((_, at, segments) => segments.slice(0, at + 1).join(separator));
  const candidates = heads.flatMap((head) => objectsIn(object).get(head) ?? []);
  for (const { name: head, value: inner } of candidates.sort((a, b) => b.node.offset - a.node.offset)) {
    if (inner && forcedShape && name === head) return { object: inner, label: forcedShape.ownValueName };
    if (!inner || !name.startsWith(head + separator)) continue;
    const placement = placeIn(inner, name.slice(head.length + separator.length), nesting);
    // A text cannot have the name of an object beside it.
    if (!objectsIn(placement.object).has(placement.label)) return placement;
  }
  return { object, label: name };
}

export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** Finds, for any label, the last of the members that share the most whole segments with it. */
export function relativesAmong(members: readonly Member[], separators: string): (label: string) => Member | undefined {
  const startsOf = (name: string): string[] => {
    const starts = [''];
    for (let at = 0; at < name.length; at++)
      if (separators.includes(name.charAt(at))) starts.push(name.slice(0, at + 1));
    return starts;
  };
  const lastByStart = new Map<string, Member>();
  for (const member of members)
    for (const start of startsOf(member.name + separators.slice(-1))) lastByStart.set(start, member);
  return (label) => lastByStart.get(startsOf(label).findLast((start) => lastByStart.has(start)) ?? '');
}

export const nearestRelative = (members: readonly Member[], label: string, separators: string): Member | undefined =>
  relativesAmong(members, separators)(label);
