import { groupBy, unique } from '../text/collections';
import type { KeyRules } from './entry';
import { type KeyPattern, mapPattern, matchesPattern } from './pattern';
import type { Reference } from './reference';

/** A mod's references, by the keys that they can mean. */
export class ReferenceIndex {
  private readonly literals: Map<string, Reference[]>;
  /** By the text before their first hole, which rules out nearly all of them for any one key. */
  private readonly patterns: Map<string, { readonly folded: KeyPattern; readonly reference: Reference }[]>;
  private readonly headLengths: readonly number[];

  constructor(
    readonly all: readonly Reference[],
    private readonly rules: KeyRules,
  ) {
    this.literals = groupBy(
      all.filter(({ key }) => key.length === 1),
      ({ key }) => rules.fold(key[0]),
    );
    const patterns = all.filter(({ key }) => key.length > 1 && key.some((part) => part !== ''));
    this.patterns = groupBy(
      patterns.map((reference) => ({ reference, folded: mapPattern(reference.key, (part) => rules.fold(part)) })),
      ({ folded }) => folded[0],
    );
    this.headLengths = unique(Array.from(this.patterns.keys(), ({ length }) => length)).sort((a, b) => a - b);
  }

  /** Those that name exactly this key. */
  naming(key: string): readonly Reference[] {
    return this.literals.get(this.rules.fold(key)) ?? [];
  }

  /** Those too whose pattern fits it. A reference of which nothing is known is not among them. */
  reaching(key: string): readonly Reference[] {
    return this.patterns.size > 0 ? [...this.naming(key), ...this.fitting(key)] : this.naming(key);
  }

  /** Whether anything looks a key up. A wrapper that only hands on what its callers pass does not. */
  uses(key: string): boolean {
    if (this.literals.has(this.rules.fold(key))) return true;
    for (const { isForwarding } of this.fitting(key)) if (!isForwarding) return true;
    return false;
  }

  private *fitting(unfolded: string): Generator<Reference> {
    const key = this.rules.fold(unfolded);
    for (const length of this.headLengths) {
      if (length > key.length) return;
      for (const { folded, reference } of this.patterns.get(key.slice(0, length)) ?? [])
        if (matchesPattern(folded, key)) yield reference;
    }
  }
}
