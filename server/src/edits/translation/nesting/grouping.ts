import { type Member, membersOf } from '../../../syntax/tree';
import { groupBy } from '../../../text/collections';
import type { Item } from './items';

/** How entries are to be arranged. `label` is the name to write, within the parent. */
export type Shape = Single | Group;

export interface Single {
  readonly label: string;
  readonly item: Item;
}

export interface Group {
  readonly label: string;
  /** Joined, like an item's. */
  readonly name: string;
  readonly children: readonly Shape[];
}

export const itemsIn = (shapes: readonly Shape[]): Item[] =>
  shapes.flatMap((shape) => ('item' in shape ? shape.item : itemsIn(shape.children)));

/** Whether the entries stand in just these objects already, and in this order. */
export function isArranged(shapes: readonly Shape[], members: readonly Member[]): boolean {
  const hasEntries = ({ value }: Member): boolean => value?.type !== 'object' || membersOf(value).some(hasEntries);
  const filled = members.filter(hasEntries);
  return (
    shapes.length === filled.length &&
    shapes.every((shape, index) => {
      const member = filled[index];
      if (member?.name !== shape.label) return false;
      return 'item' in shape
        ? shape.item.member.node === member.node
        : isArranged(shape.children, membersOf(member.value));
    })
  );
}

export const flatShapes = (items: readonly Item[]): Shape[] => items.map((item) => ({ label: item.name, item }));

export interface Constraints {
  readonly separator: string;
  /** These stay flat and in their place. */
  readonly pinned: ReadonlySet<Item>;
  /** Names that the object has already. */
  readonly taken: readonly string[];
}

/** Groups as a person would: two entries at least, under all that they share, where the first of them stood. */
export function nestedShapes(items: readonly Item[], { separator, pinned, taken }: Constraints): Shape[] {
  function arrange(siblings: readonly Item[], from: number, reserved: readonly string[]): Shape[] {
    const labels = new Set([...reserved, ...siblings.map(({ name }) => name.slice(from))]);
    const groupOf = new Map<Item, Group>();

    function gather(candidates: readonly Item[], searchFrom: number): void {
      for (const [head, members] of groupBy(candidates, ({ name }) => headOf(name, searchFrom, separator))) {
        if (head === undefined || members.length < 2) continue;
        const name = sharedHead(members, head, separator);
        const label = name.slice(from);
        const inside = name.length + separator.length;
        if (labels.has(label)) {
          // An object cannot have the name of a text beside it, but longer prefixes may still make groups.
          gather(members, inside);
        } else {
          const group = { label, name, children: arrange(members, inside, []) };
          for (const member of members) groupOf.set(member, group);
        }
      }
    }

    gather(
      siblings.filter((item) => !pinned.has(item)),
      from,
    );
    return [...new Set(siblings.map((item): Shape => groupOf.get(item) ?? { label: item.name.slice(from), item }))];
  }

  return arrange(items, 0, taken);
}

/** `name` up to its next separator, unless that would split a sentence or a wildcard, or leave an empty name. */
function headOf(name: string, from: number, separator: string): string | undefined {
  const cut = name.indexOf(separator, from);
  const rest = name.slice(cut + separator.length);
  const isClean =
    cut > from && rest !== '' && !rest.startsWith(separator) && !/\*/.test(name.slice(from, cut)) && !/\s/.test(name);
  return isClean ? name.slice(0, cut) : undefined;
}

function sharedHead(members: readonly Item[], head: string, separator: string): string {
  const heads = new Set(members.map(({ name }) => headOf(name, head.length + separator.length, separator)));
  const [longer] = heads;
  return heads.size === 1 && longer !== undefined ? sharedHead(members, longer, separator) : head;
}
