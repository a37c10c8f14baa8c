import type { NestingRules } from '../games/game';
import { type Member, membersOf, namesAbove, type Node } from '../syntax/tree';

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

/** The innermost object that exists already and whose names the joined `name` starts with. */
export function placeIn(object: Node, name: string, nesting: NestingRules): Placement {
  const { separator, forcedShape } = nesting;
  const objects = (object.children ?? []).filter(({ children }) => children?.[1]?.type === 'object');
  for (const { children: [nameNode, inner] = [] } of objects.reverse()) {
    const head = String(nameNode?.value);
    if (inner && forcedShape && name === head) return { object: inner, label: forcedShape.ownValueName };
    if (!inner || !name.startsWith(head + separator)) continue;
    const placement = placeIn(inner, name.slice(head.length + separator.length), nesting);
    // A text cannot have the name of an object beside it.
    if (!membersOf(placement.object).some((it) => it.name === placement.label && it.value?.type === 'object'))
      return placement;
  }
  return { object, label: name };
}

export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The last of the members that share the most whole segments with a label. */
export function nearestRelative(members: readonly Member[], label: string, separators: string): Member | undefined {
  let best: { member: Member; shared: number } | undefined;
  for (const member of members) {
    let shared = sharedLength(member.name + separators.charAt(separators.length - 1), label);
    while (shared > 0 && !separators.includes(label.charAt(shared - 1))) shared--;
    if (shared >= (best?.shared ?? 0)) best = { member, shared };
  }
  return best?.member;
}
