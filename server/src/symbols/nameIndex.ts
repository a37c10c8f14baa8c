import { append, groupBy, NONE } from '../text/collections';
import { lazy } from '../text/memo';
import { type KeyPattern, mapPattern, matchesPattern, patternsOverlap } from './pattern';

/** Items by their name, where a name may have holes. */
export class NameIndex<Item extends { readonly name: KeyPattern }> {
  private readonly byLiteral = new Map<string, Item[]>();
  private readonly withHoles: { readonly pattern: KeyPattern; readonly item: Item }[] = [];
  private readonly spellingsByLowerCase = lazy(() => groupBy([...this.byLiteral.keys()], (name) => name.toLowerCase()));

  constructor(
    readonly all: readonly Item[],
    private readonly normalize: (name: string) => string,
  ) {
    for (const item of all) {
      const pattern = mapPattern(item.name, normalize);
      if (pattern.length === 1) append(this.byLiteral, pattern[0], item);
      else this.withHoles.push({ pattern, item });
    }
  }

  /** The items that have exactly this name. */
  named(name: string): readonly Item[] {
    return this.byLiteral.get(this.normalize(name)) ?? NONE;
  }

  /** The items whose name differs from this one in letter case alone. */
  inOtherCase(name: KeyPattern): Item[] {
    if (name.length > 1) return [];
    const normalized = this.normalize(name[0]);
    const spellings = this.spellingsByLowerCase().get(normalized.toLowerCase()) ?? NONE;
    return spellings.filter((spelling) => spelling !== normalized).flatMap((spelling) => this.named(spelling));
  }

  /** The items whose name can be the same as this one, once the holes of both are filled. */
  overlapping(name: KeyPattern): Item[] {
    const wanted = mapPattern(name, this.normalize);
    const found = this.literalsFitting(wanted);
    for (const { pattern, item } of this.withHoles) {
      if (patternsOverlap(pattern, wanted)) found.push(item);
    }
    return found;
  }

  private literalsFitting(pattern: KeyPattern): Item[] {
    if (pattern.length === 1) return [...(this.byLiteral.get(pattern[0]) ?? NONE)];
    const found: Item[] = [];
    for (const [literal, items] of this.byLiteral) {
      if (matchesPattern(pattern, literal)) found.push(...items);
    }
    return found;
  }
}
