import type { Place, Span } from '../text/span';
import type { KeyPattern } from './pattern';

/** A place that looks a key up. */
export interface Reference extends Place {
  /** The full key, with holes for what only the running game knows. */
  readonly key: KeyPattern;
  /** The same as it is passed to the game, before that adds anything. */
  readonly passed: KeyPattern;
  readonly lookup: Lookup;
  /** The stretches of the key that are typed here, and so can be completed or corrected. */
  readonly slots: readonly Slot[];
  /** Absent when they cannot be known. */
  readonly args?: Arguments | undefined;
  /** The game derives the key from a name here, which is not a key itself. */
  readonly isImplied?: boolean;
  /** One of several keys for this span, of which some may never be looked up. */
  readonly isAlternative?: boolean;
  /** Inside a wrapper: its holes are filled by callers that have references of their own. */
  readonly isForwarding?: boolean;
  /** The offset of the call that it belongs to. */
  readonly site?: number;
}

/** How one of the game's functions looks keys up. */
export interface Lookup {
  /**
   * What a miss means. `shown`: the player sees it. `prose`: the same, but plain text is commonly passed.
   * `expected`: this caller copes with it. `probed`: the code asks whether the key exists, to guard other lookups.
   * `registered`: the game makes the key exist.
   */
  readonly miss: 'shown' | 'prose' | 'expected' | 'probed' | 'registered';
  /** `block`: a wildcard gives no text, but keeps the game from trying the next locale. */
  readonly wildcards: 'match' | 'ignore' | 'block';
  readonly fallsBack: boolean;
  /** Whether placeholders are filled in straight away. */
  readonly formats: boolean;
}

export const PLAIN_LOOKUP: Lookup = { miss: 'shown', wildcards: 'ignore', fallsBack: true, formats: true };
export const OPTIONAL_LOOKUP: Lookup = { ...PLAIN_LOOKUP, miss: 'expected' };
export const REGISTERING_LOOKUP: Lookup = { ...PLAIN_LOOKUP, miss: 'registered' };
export const PROBE: Lookup = { ...PLAIN_LOOKUP, miss: 'probed', formats: false };

/** The values that a caller passes for a text's placeholders. */
export interface Arguments {
  readonly count?: number;
  readonly names?: readonly string[];
  /** Where names are typed, so that they can be completed. */
  readonly nameSlots?: readonly Span[];
}

/** Typed text that makes up a key or a part of one. */
export interface Slot extends Place {
  /** What is passed before and after it. */
  readonly before: KeyPattern;
  readonly after: KeyPattern;
  /** Its end is not typed yet, so the span may run on into other text. */
  readonly isUnclosed: boolean;
  /** It is in a constant or a helper, where other references use it too. */
  readonly isShared?: boolean;
  /** Writes text for this place. */
  escape(text: string): string;
  /** For a name that a tool generates from each key: that name. */
  readonly nameFor?: (key: string) => string;
  /** For a key that may be relative: the prefixes that the game tries, in order. */
  readonly scopes?: readonly string[];
}

export const impliedReference = (path: string, span: Span, key: KeyPattern, lookup = OPTIONAL_LOOKUP): Reference => ({
  path,
  start: span.start,
  end: span.end,
  key,
  passed: key,
  lookup,
  slots: [],
  isImplied: true,
});
