import { groupBy } from '../../../text/collections';
import type { Constraints, Shape } from './grouping';
import type { Item } from './items';

/**
 * Groups as a game does that rewrites files into its own shape: every prefix of two or more entries is an object, and an entry
 * that is such a prefix itself goes inside under `ownValueName`.
 */
export function forcedShapes(
  items: readonly Item[],
  { separator, pinned, taken }: Constraints,
  ownValueName: string,
): Shape[] {
  /** The names of the siblings share their first `from` characters, which the objects around them spell. */
  function arrange(siblings: readonly Item[], from: number, reserved: readonly string[]): Shape[] {
    const isOwnValue = ({ name }: Item): boolean => name.length < from;
    const labelOf = (item: Item): string => (isOwnValue(item) ? ownValueName : item.name.slice(from));
    const pinnedLabels = siblings.filter((item) => pinned.has(item)).map(labelOf);
    const blocked = new Set([...reserved, ...pinnedLabels]);
    // An item that must stay by itself is the key of its own group.
    const groups = groupBy(siblings, (item): string | Item => {
      const [head = ''] = labelOf(item).split(separator);
      const staysAlone = pinned.has(item) || blocked.has(head) || isOwnValue(item);
      return staysAlone ? item : head;
    });

    const shapes: Shape[] = [];
    for (const [label, members] of groups) {
      const [first] = members;
      if (!first) continue;
      if (typeof label === 'string' && members.length > 1) {
        const name = first.name.slice(0, from + label.length);
        shapes.push({ label, name, children: arrange(members, name.length + separator.length, []) });
      } else {
        shapes.push({ label: labelOf(first), item: first });
      }
    }
    return shapes;
  }
  return arrange(items, 0, taken);
}
