import { append, NONE, removeFirst } from '../text/collections';
import type { KeyRules } from './entry';
import { HeadIndex } from '../symbols/headIndex';
import { type KeyPattern, mapPattern, matchesPattern } from '../symbols/pattern';
import type { Reference } from './reference';

interface Pattern {
  readonly normalized: KeyPattern;
  readonly reference: Reference;
}

/** References by the keys that they can mean. */
export class ReferenceIndex {
  private readonly byFile = new Map<string, readonly Reference[]>();
  private readonly literals = new Map<string, Reference[]>();
  private readonly patterns = new HeadIndex<Pattern>();
  private inOrder: readonly Reference[] | undefined;

  constructor(private readonly rules: KeyRules) {}

  /** Replaces those of one file. */
  set(path: string, references: readonly Reference[]): void {
    if (this.byFile.get(path) === references) return;
    for (const reference of this.byFile.get(path) ?? NONE) this.remove(reference);
    for (const reference of references) this.add(reference);
    this.byFile.set(path, references);
    this.inOrder = undefined;
  }

  /** In the order in which their files were first set. */
  get all(): readonly Reference[] {
    return (this.inOrder ??= [...this.byFile.values()].flat());
  }

  /** Those that name exactly this key. */
  naming(key: string): readonly Reference[] {
    return this.literals.get(this.rules.normalize(key)) ?? NONE;
  }

  /** Those too whose pattern fits it. A reference of which nothing is known is not among them. */
  reaching(key: string): readonly Reference[] {
    return this.patterns.isEmpty ? this.naming(key) : [...this.naming(key), ...this.fitting(key)];
  }

  /** Whether anything looks a key up. A wrapper that only hands on what its callers pass does not. */
  uses(key: string, counts: (pattern: KeyPattern) => boolean): boolean {
    if (this.naming(key).length > 0) return true;
    for (const reference of this.patterns.isEmpty ? NONE : this.fitting(key))
      if (!reference.isForwarding && counts(reference.key)) return true;
    return false;
  }

  private *fitting(unfolded: string): Generator<Reference> {
    const key = this.rules.normalize(unfolded);
    for (const { normalized, reference } of this.patterns.candidatesFor(key))
      if (matchesPattern(normalized, key)) yield reference;
  }

  private add(reference: Reference): void {
    const { key } = reference;
    const head = this.rules.normalize(key[0]);
    if (key.length === 1) append(this.literals, head, reference);
    else if (key.some((part) => part !== ''))
      this.patterns.add(head, { reference, normalized: mapPattern(key, (part) => this.rules.normalize(part)) });
  }

  private remove(reference: Reference): void {
    const head = this.rules.normalize(reference.key[0]);
    if (reference.key.length === 1) removeFirst(this.literals, head, (it) => it === reference);
    else this.patterns.remove(head, (it) => it.reference === reference);
  }
}
