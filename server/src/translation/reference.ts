import type { Code, Severity } from '../text/diagnostic';
import type { Location, Span } from '../text/span';
import type { KeyPattern } from '../symbols/pattern';

/** A place that looks a key up. */
export interface Reference extends Location {
  /** The full key, with holes for what only the running game knows. */
  readonly key: KeyPattern;
  /** The same as it is passed to the game, before that adds anything. */
  readonly passed: KeyPattern;
  readonly lookup: Lookup;
  /** The stretches of the key that are typed here, and so can be completed or corrected. */
  readonly editableRanges: readonly EditableRange[];
  /** Absent when they cannot be known. */
  readonly args?: Arguments | undefined;
  /** The game derives the key from a name here, which is not a key itself. */
  readonly isImplied?: boolean;
  /** One of several keys for this span, of which some may never be looked up. */
  readonly isAlternative?: boolean;
  /** Inside a wrapper: its holes are filled by callers that have references of their own. */
  readonly isForwarding?: boolean;
  /** Its key is given elsewhere, by a reference that answers for whether it exists. */
  readonly isRelayed?: boolean;
  /** A condition that cannot be decided may keep this value from being looked up at all. */
  readonly isDoubtful?: boolean;
  /** For a value that is given here and looked up elsewhere: that place. */
  readonly lookedUpAt?: Location;
  /** All keys of that lookup, if it types a part of them itself. When none exists, the fault is in that part. */
  readonly siblings?: readonly KeyPattern[] | undefined;
  /** The keys that are tried next if this one is missing. */
  readonly fallbacks?: readonly KeyPattern[] | undefined;
  /** What the mod's own code shows for a miss, in place of what the game would. */
  readonly complaint?: string | undefined;
  /** Absent if the text is shown as it is. */
  readonly handling?: Handling | undefined;
  readonly flaw?: Flaw | undefined;
  /** The offset of the call that it belongs to. */
  readonly site?: number;
}

/** What code does to a text between its lookup and the screen. */
export interface Handling {
  /** The markers that it replaces. */
  readonly replaced: readonly KeyPattern[];
  /** It cuts the text up, or replaces what cannot be told. */
  readonly isEdited: boolean;
  /** It puts the text where Modlang cannot follow, such as in a list. */
  readonly isLost: boolean;
  /** It makes the text part of a longer one. */
  readonly isEmbedded: boolean;
}

/** Why a lookup never gives the text of a mod's key, even if that exists. */
export interface Flaw {
  readonly severity: Severity;
  readonly code: Code;
  readonly message: string;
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

/** The same lookup, by a caller that copes with a miss. */
export const tolerant = (lookup: Lookup): Lookup =>
  lookup.miss === 'probed' ? lookup : { ...lookup, miss: 'expected' };

/** The values that a caller passes for a text's placeholders. */
export interface Arguments {
  readonly count?: number;
  /** The exception for a placeholder without a value is caught on the way. */
  readonly isCaught?: boolean;
  readonly names?: readonly string[] | undefined;
  /** Where names are typed, so that they can be completed. */
  readonly nameRanges?: readonly Span[];
}

/** Typed text that makes up a key or a part of one. */
export interface EditableRange extends Location {
  /** What is passed before and after it. */
  readonly before: KeyPattern;
  readonly after: KeyPattern;
  /** Its end is not typed yet, so the span may run on into other text. */
  readonly isUnclosed: boolean;
  /** It is in a constant or a helper, where other references use it too. */
  readonly isShared?: boolean;
  /** It is kept in a field or a collection, where it may also be an id, a path or the like. */
  readonly isStored?: boolean;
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
  editableRanges: [],
  isImplied: true,
});
