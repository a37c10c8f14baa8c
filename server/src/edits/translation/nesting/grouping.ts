import { type Member, membersOf } from '../../../syntax/tree';
import { groupBy, unique } from '../../../text/collections';
import type { Item } from './items';

/** How entries are to be arranged. `label` is the name to write, within the parent. */
export type Shape = Single | Group;

export interface Single {
  readonly label: string;
  readonly item: Item;
}

export interface Group {
  readonly label: string;
  /** The joined name, from the region's object down. */
  readonly name: string;
  readonly children: readonly Shape[];
}

export function itemsIn(shapes: readonly Shape[]): Item[] {
  const items: Item[] = [];
  function collect(shape: Shape): void {
    if ('item' in shape) items.push(shape.item);
    else shape.children.forEach(collect);
  }
  shapes.forEach(collect);
  return items;
}

/** Whether the entries stand in just these objects already, and in this order. */
export function isArranged(shapes: readonly Shape[], members: readonly Member[]): boolean {
  const filled = members.filter(hasEntries);
  if (shapes.length !== filled.length) return false;
  return shapes.every((shape, index) => {
    const member = filled[index];
    if (member?.name !== shape.label) return false;
    if ('item' in shape) return shape.item.member.node === member.node;
    return isArranged(shape.children, membersOf(member.value));
  });
}

const hasEntries = ({ value }: Member): boolean => value?.type !== 'object' || membersOf(value).some(hasEntries);

export const flatShapes = (items: readonly Item[]): Shape[] => items.map((item) => ({ label: item.name, item }));

export interface Constraints {
  readonly separator: string;
  /** The items that stay flat and in their place. */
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

    const movable = siblings.filter((item) => !pinned.has(item));
    gather(movable, from);
    const shapes = siblings.map((item): Shape => groupOf.get(item) ?? { label: item.name.slice(from), item });
    return unique(shapes);
  }

  return arrange(items, 0, taken);
}

/** `name` up to its next separator, unless that would split a sentence or a wildcard, or leave an empty name. */
function headOf(name: string, from: number, separator: string): string | undefined {
  const cut = name.indexOf(separator, from);
  if (cut <= from) return undefined;
  const rest = name.slice(cut + separator.length);
  if (rest === '' || rest.startsWith(separator)) return undefined;
  if (name.slice(from, cut).includes('*') || /\s/.test(name)) return undefined;
  return name.slice(0, cut);
}

/** Extends `head` by each further segment that all members share. */
function sharedHead(members: readonly Item[], head: string, separator: string): string {
  const heads = new Set(members.map(({ name }) => headOf(name, head.length + separator.length, separator)));
  const [longer] = heads;
  if (heads.size !== 1 || longer === undefined) return head;
  return sharedHead(members, longer, separator);
}
