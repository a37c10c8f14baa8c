import type { Code, Severity } from '../text/diagnostic';
import type { Location, Span } from '../text/span';
import type { KeyPattern } from '../symbols/pattern';

/** A location at which a key is looked up. */
export interface Reference extends Location {
  /** The full key, with holes for what only the running game knows. */
  readonly key: KeyPattern;
  /** The key as it is passed to the game, before the game adds anything to it. */
  readonly passed: KeyPattern;
  readonly lookup: Lookup;
  /** The parts of the key that are typed here, and so can be completed or corrected. */
  readonly editableRanges: readonly EditableRange[];
  /** The values that are passed for the text's placeholders. Absent when they cannot be known. */
  readonly args?: Arguments | undefined;
  /** The game derives the key from a name here, which is not a key itself. */
  readonly isImplied?: boolean;
  /** The key is one of several for this span, of which some may never be looked up. */
  readonly isAlternative?: boolean;
  /** The lookup is inside a wrapper, and the key's holes are filled by callers that have references of their own. */
  readonly isForwarding?: boolean;
  /** The key is given elsewhere, by another reference, and that one is checked for whether the key exists. */
  readonly isRelayed?: boolean;
  /** A condition that cannot be decided may keep this value from being looked up at all. */
  readonly isDoubtful?: boolean;
  /** Where the lookup happens, if the key is given here and looked up elsewhere. */
  readonly lookedUpAt?: Location;
  /** All keys of the lookup at `lookedUpAt`, if it types a part of them itself. If none exists, that part is wrong. */
  readonly siblings?: readonly KeyPattern[] | undefined;
  /** The keys that are tried next if this one is missing. */
  readonly fallbacks?: readonly KeyPattern[] | undefined;
  /** What the mod's own code shows for a miss, in place of what the game would. */
  readonly complaint?: string | undefined;
  /** What code does to the text after the lookup. Absent if the text is shown as it is. */
  readonly handling?: Handling | undefined;
  readonly flaw?: Flaw | undefined;
  /** The offset of the call that the reference belongs to. */
  readonly site?: number;
}

/** What code does to a text between its lookup and the screen. */
export interface Handling {
  /** The markers that the code replaces in the text. */
  readonly replaced: readonly KeyPattern[];
  /** The code cuts the text up, or replaces something that cannot be determined. */
  readonly isEdited: boolean;
  /** The code puts the text where Modlang cannot follow, such as in a list. */
  readonly isLost: boolean;
  /** The code makes the text part of a longer one. */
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
  /** How wildcard entries count. With `block`, one gives no text, but keeps the game from trying the next locale. */
  readonly wildcards: 'match' | 'ignore' | 'block';
  readonly fallsBack: boolean;
  /** Whether placeholders are filled in straight away. */
  readonly formats: boolean;
  /** Whether tags in the text are drawn as markup or as typed. Absent when that is not known. */
  readonly shownAs?: 'richText' | 'plainText';
}

export const PLAIN_LOOKUP: Lookup = { miss: 'shown', wildcards: 'ignore', fallsBack: true, formats: true };
export const OPTIONAL_LOOKUP: Lookup = { ...PLAIN_LOOKUP, miss: 'expected' };
export const REGISTERING_LOOKUP: Lookup = { ...PLAIN_LOOKUP, miss: 'registered' };
export const PROBE: Lookup = { ...PLAIN_LOOKUP, miss: 'probed', formats: false };

/** A lookup as it is for a caller that copes with a miss. */
export function tolerant(lookup: Lookup): Lookup {
  if (lookup.miss === 'probed') return lookup;
  return { ...lookup, miss: 'expected' };
}

/** The values that a caller passes for a text's placeholders. */
export interface Arguments {
  readonly count?: number;
  /** The exception for a placeholder without a value is caught on the way. */
  readonly isCaught?: boolean;
  readonly names?: readonly string[] | undefined;
  /** The lookup takes only named values but is given one without a name, and nothing fills a `{0}` later on. */
  readonly losesUnnamedValue?: boolean;
  /** Where names are typed, so that they can be completed. */
  readonly nameRanges?: readonly Span[];
}

/** Typed text that makes up a key or a part of one. */
export interface EditableRange extends Location {
  /** The parts of the passed key before and after this range. */
  readonly before: KeyPattern;
  readonly after: KeyPattern;
  /** The closing quote is not typed yet, so the span may run on into other text. */
  readonly isUnclosed: boolean;
  /** The text is in a constant or a helper, where other references use it too. */
  readonly isShared?: boolean;
  /** The text is kept in a field or a collection, where it may also be an id, a path or the like. */
  readonly isStored?: boolean;
  /** Escapes text so that it can be written into this range. */
  escape(text: string): string;
  /** Gives the name that a tool generates from a key, if the range holds such a name instead of a key. */
  readonly nameFor?: (key: string) => string;
  /** The prefixes that the game tries, in order, if the key may be relative. */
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
