import type { Span } from '../text/span';
import type { KeyPattern } from './pattern';

/** A place that looks a key up. */
export interface Reference extends Span {
  readonly path: string;
  /** The full key, with holes for what only the running game knows. */
  readonly key: KeyPattern;
  /** The same as it is passed to the game, before that adds anything. */
  readonly passed: KeyPattern;
  readonly lookup: Lookup;
  /** The stretches of the key that are typed here, and so can be completed or corrected. */
  readonly slots: readonly Slot[];
}

/** How one of the game's functions looks keys up. */
export interface Lookup {
  /**
   * What a miss means. `shown`: the player sees the key. `prose`: the same, but plain text is commonly passed.
   * `expected`: the caller copes with it.
   */
  readonly miss: 'shown' | 'prose' | 'expected';
  /** `block`: a wildcard gives no text, but keeps the game from trying the next locale. */
  readonly wildcards: 'match' | 'ignore' | 'block';
  readonly fallsBack: boolean;
  /** Whether placeholders are filled in straight away. */
  readonly formats: boolean;
}

export const PLAIN_LOOKUP: Lookup = { miss: 'shown', wildcards: 'ignore', fallsBack: true, formats: true };

/** Literal text that makes up a key or a part of one. */
export interface Slot extends Span {
  readonly text: string;
  /** What is passed before and after it. */
  readonly before: KeyPattern;
  readonly after: KeyPattern;
  /** Its closing quote is missing, so the span runs to the end of the line. */
  readonly isUnclosed: boolean;
  /** Writes text for this place. */
  escape(text: string): string;
}
