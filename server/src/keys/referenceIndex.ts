import { groupBy } from '../text/collections';
import type { KeyRules } from './entry';
import { mapPattern, matchesPattern } from './pattern';
import type { Reference } from './reference';

/** A mod's references, by the keys that they can mean. */
export class ReferenceIndex {
  private readonly literals: Map<string, Reference[]>;
  private readonly patterns: readonly Reference[];

  constructor(
    readonly all: readonly Reference[],
    private readonly rules: KeyRules,
  ) {
    this.literals = groupBy(
      all.filter(({ key }) => key.length === 1),
      ({ key }) => rules.fold(key[0]),
    );
    this.patterns = all.filter(({ key }) => key.length > 1 && key.some((part) => part !== ''));
  }

  /** Those that name exactly this key. */
  naming(key: string): readonly Reference[] {
    return this.literals.get(this.rules.fold(key)) ?? [];
  }

  /** Those too whose pattern fits it. A reference of which nothing is known is not among them. */
  reaching(key: string): Reference[] {
    const fold = (text: string): string => this.rules.fold(text);
    const folded = fold(key);
    return [...this.naming(key), ...this.patterns.filter((it) => matchesPattern(mapPattern(it.key, fold), folded))];
  }
}
