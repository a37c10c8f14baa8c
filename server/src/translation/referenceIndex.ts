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

  /** Replaces the references of one file. */
  set(path: string, references: readonly Reference[]): void {
    if (this.byFile.get(path) === references) return;
    for (const reference of this.byFile.get(path) ?? NONE) this.remove(reference);
    for (const reference of references) this.add(reference);
    this.byFile.set(path, references);
    this.inOrder = undefined;
  }

  /** All references, in the order in which their files were first set. */
  get all(): readonly Reference[] {
    this.inOrder ??= [...this.byFile.values()].flat();
    return this.inOrder;
  }

  /** The references that name exactly this key. */
  naming(key: string): readonly Reference[] {
    return this.literals.get(this.rules.normalize(key)) ?? NONE;
  }

  /** The references that name a key or whose pattern fits it, except patterns of which no text is known. */
  reaching(key: string): readonly Reference[] {
    if (this.patterns.isEmpty) return this.naming(key);
    return [...this.naming(key), ...this.fitting(key)];
  }

  /** Whether anything looks a key up. A wrapper that only hands on what its callers pass does not. */
  uses(key: string, counts: (pattern: KeyPattern) => boolean): boolean {
    if (this.naming(key).length > 0) return true;
    if (this.patterns.isEmpty) return false;
    for (const reference of this.fitting(key)) {
      if (!reference.isForwarding && counts(reference.key)) return true;
    }
    return false;
  }

  private *fitting(key: string): Generator<Reference> {
    const normalizedKey = this.rules.normalize(key);
    for (const { normalized, reference } of this.patterns.candidatesFor(normalizedKey)) {
      if (matchesPattern(normalized, normalizedKey)) yield reference;
    }
  }

  private add(reference: Reference): void {
    const { key } = reference;
    const head = this.rules.normalize(key[0]);
    if (key.length === 1) {
      append(this.literals, head, reference);
    } else if (key.some((part) => part !== '')) {
      const normalized = mapPattern(key, (part) => this.rules.normalize(part));
      this.patterns.add(head, { reference, normalized });
    }
  }

  private remove(reference: Reference): void {
    const head = this.rules.normalize(reference.key[0]);
    if (reference.key.length === 1) removeFirst(this.literals, head, (other) => other === reference);
    else this.patterns.remove(head, (pattern) => pattern.reference === reference);
  }
}
