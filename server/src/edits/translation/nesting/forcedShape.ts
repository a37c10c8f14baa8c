import { groupBy } from '../../../text/collections';
import type { Constraints, Shape } from './grouping';
import type { Item } from './items';

/**
 * For a game that rewrites files into its own shape: every prefix of two or more entries is an object, and an entry
 * that is such a prefix itself goes inside under `ownValueName`.
 */
export function forcedShapes(
  items: readonly Item[],
  { separator, pinned, taken }: Constraints,
  ownValueName: string,
): Shape[] {
  function arrange(siblings: readonly Item[], from: number, reserved: readonly string[]): Shape[] {
    const labelOf = ({ name }: Item): string => (name.length < from ? ownValueName : name.slice(from));
    const blocked = new Set([...reserved, ...siblings.filter((item) => pinned.has(item)).map(labelOf)]);
    const groups = groupBy(siblings, (item): string | Item => {
      const [head = ''] = labelOf(item).split(separator);
      return pinned.has(item) || blocked.has(head) || item.name.length < from ? item : head;
    });

    return [...groups].flatMap(([label, members]): Shape[] => {
      if (typeof label !== 'string' || members.length < 2)
        return members.map((item) => ({ label: labelOf(item), item }));
      const name = members[0]?.name.slice(0, from + label.length) ?? label;
      return [{ label, name, children: arrange(members, name.length + separator.length, []) }];
    });
  }
  return arrange(items, 0, taken);
}
