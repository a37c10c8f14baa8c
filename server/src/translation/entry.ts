import type { Location, Span } from '../text/span';
import type { KeyPattern } from '../symbols/pattern';

/** One text in a lang file. */
export interface Entry {
  /** The full key, as the game stores it. */
  readonly key: string;
  /** The name as the file has it, with the names of the objects around it joined in. */
  readonly name: string;
  readonly value: string | null;
  readonly locale: string;
  readonly path: string;
  /** The innermost name, with its quotes. */
  readonly nameSpan: Span;
  readonly valueSpan: Span;
  readonly wildcard: Wildcard | undefined;
}

/** How an entry stands in for many keys. */
export interface Wildcard {
  /** Lower ranks are tried first; within a rank, those that were loaded first. */
  readonly rank: number;
  /** A pattern that matches at least the keys that `matches` accepts. */
  readonly pattern: KeyPattern;
  matches(key: string): boolean;
}

export const locationOf = (entry: Entry): Location => ({ path: entry.path, ...entry.nameSpan });

/** How a game compares and divides keys. */
export interface KeyRules {
  /** The characters between segments. */
  readonly separators: string;
  /** Two keys are the same if they normalize to the same text. Normalizing never changes a key's length. */
  normalize(key: string): string;
  /** Which of two definitions of a key the game keeps, in load order. */
  readonly winner: 'first' | 'last';
  /** False where the order of a locale's files is left to the file system or to chance. */
  readonly isFileOrderKnown: boolean;
}

/** Authors who keep to strict JSON write their comments as entries, such as `"_comment-tools"` or `"//"`. */
export const isNamedAsComment = ({ name }: Entry): boolean => /^(_+comment|\/\/|#)/i.test(name);
