import { type Member, membersOf, type Node } from '../../../syntax/tree';
import type { Shape } from './grouping';
import type { Item } from './items';

/** The objects as they are, with the members of each in the order of their ranks. One without a rank keeps its predecessor. */
export function orderedShapes(
  members: readonly Member[],
  items: readonly Item[],
  rankOf: (item: Item) => number | undefined,
  separator: string,
): Shape[] {
  const itemOf = new Map<Node, Item>(items.map((item) => [item.member.node, item]));

  function arrange(siblings: readonly Member[], prefix: string): { shape: Shape; rank: number | undefined }[] {
    const ranked = siblings.flatMap(({ name: label, node, value }) => {
      const item = itemOf.get(node);
      if (item) return { shape: { label, item }, rank: rankOf(item) };
      const inner = arrange(membersOf(value), prefix + label + separator);
      const shape: Shape = { label, name: prefix + label, children: inner.map((it) => it.shape) };
      return inner.length > 0 ? { shape, rank: inner.find(({ rank }) => rank !== undefined)?.rank } : [];
    });
    let last = -1;
    const positions = new Map(ranked.map((it) => [it, (last = it.rank ?? last)]));
    return ranked.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
  }
  return arrange(members, '').map(({ shape }) => shape);
}
