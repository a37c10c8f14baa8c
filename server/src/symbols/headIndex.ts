import { append, removeFirst, unique } from '../text/collections';

/** Items by the text that their keys start with, which rules out nearly all of them for any one key. */
export class HeadIndex<Item> {
  private readonly byHead = new Map<string, Item[]>();
  private lengths: readonly number[] | undefined;

  get isEmpty(): boolean {
    return this.byHead.size === 0;
  }

  add(head: string, item: Item): void {
    append(this.byHead, head, item);
    this.lengths = undefined;
  }

  remove(head: string, isMatch: (item: Item) => boolean): void {
    removeFirst(this.byHead, head, isMatch);
  }

  /** The items whose head a key starts with, the shortest heads first. */
  *candidatesFor(key: string): Generator<Item> {
    this.lengths ??= unique(Array.from(this.byHead.keys(), ({ length }) => length)).sort((a, b) => a - b);
    for (const length of this.lengths) {
      if (length > key.length) return;
      const items = this.byHead.get(key.slice(0, length));
      if (items) yield* items;
    }
  }
}
