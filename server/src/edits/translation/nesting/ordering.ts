import { type Member, membersOf, type Node } from '../../../syntax/tree';
import type { Shape } from './grouping';
import type { Item } from './items';

interface RankedShape {
  readonly shape: Shape;
  readonly rank: number | undefined;
}

/**
 * Keeps the objects as they are, and sorts the members of each by rank. An object has the rank of its first member that
 * has one.
 */
export function orderedShapes(
  members: readonly Member[],
  items: readonly Item[],
  rankOf: (item: Item) => number | undefined,
  separator: string,
): Shape[] {
  const itemsByNode = new Map<Node, Item>(items.map((item) => [item.member.node, item]));

  function arrange(siblings: readonly Member[], prefix: string): RankedShape[] {
    const ranked: RankedShape[] = [];
    for (const { name: label, node, value } of siblings) {
      const item = itemsByNode.get(node);
      if (item) {
        ranked.push({ shape: { label, item }, rank: rankOf(item) });
        continue;
      }
      const inner = arrange(membersOf(value), prefix + label + separator);
      if (inner.length === 0) continue;
      const children = inner.map(({ shape }) => shape);
      const firstRanked = inner.find(({ rank }) => rank !== undefined);
      ranked.push({ shape: { label, name: prefix + label, children }, rank: firstRanked?.rank });
    }
    return sortedByRank(ranked);
  }
  return arrange(members, '').map(({ shape }) => shape);
}

/** A shape without a rank stays behind the one before it. */
function sortedByRank(shapes: readonly RankedShape[]): RankedShape[] {
  const positions = new Map<RankedShape, number>();
  let position = -1;
  for (const shape of shapes) {
    position = shape.rank ?? position;
    positions.set(shape, position);
  }
  return shapes.toSorted((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
}
