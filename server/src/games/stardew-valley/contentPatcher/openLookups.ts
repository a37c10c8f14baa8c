// Judges the {{i18n}} tokens that can mean several keys, by an inner token or by `defaultKeys`.
// Source: Content Patcher, TranslationValueProvider.cs, GetValues. `defaultKeys` is there from version 2.6.

import type { FileFacts } from '../../../csharp/rules';
import { describePattern, type KeyPattern } from '../../../symbols/pattern';
import { OPTIONAL_LOOKUP, type Reference } from '../../../translation/reference';
import { type Diagnostic, diagnosticAt, type Severity } from '../../../text/diagnostic';
import { nearest } from '../../../text/nearest';
import { didYouMean, listed, quoted } from '../../../text/wording';
import type { ModView } from '../../../mods/modView';
import { BASE_LOCALE } from '../translation/locales';
import { listedValuesOf, type Surroundings } from './listedValues';
import type { PatchLookup, WrittenKey } from './patchReferences';

const MAX_KEYS_IN_MESSAGE = 4;
const MAX_EARLIER_KEYS = 20;
/** Each missing key is compared with every key of the pack, which is slow. */
const MAX_KEYS_TO_MATCH = 7;

/** A key as a token writes it, and what default.json has of it. */
interface Candidate {
  readonly reference: Reference;
  /** All keys that it can turn into. Absent if they cannot be listed. */
  readonly keys: readonly string[] | undefined;
  /** The listed keys that default.json lacks. */
  readonly missing: readonly string[];
  readonly hasAnyText: boolean;
}

export function judgeLookup(mod: ModView, lookup: PatchLookup, surroundings: Surroundings): FileFacts {
  const first = candidateOf(mod, lookup.key, surroundings);
  const fallbacks = lookup.fallbacks.map((key) => candidateOf(mod, key, surroundings));
  const candidates = [first, ...fallbacks];
  const outerKeys = keysTriedBefore(lookup).map((key) => candidateOf(mod, key, surroundings));
  // A miss is covered if the player gets some other text in its place.
  const isCovered = lookup.hasDefault || fallbacks.some(mayAlwaysHaveText) || isCoveredBy(outerKeys, first);

  const written = candidates.map(({ reference }): Reference => {
    if (isCovered) return { ...reference, lookup: OPTIONAL_LOOKUP };
    return reference;
  });
  const references = [...written, ...candidates.flatMap(referencesToListedKeys)];
  if (mod.hasSyntaxErrorInBase) return { references, diagnostics: [] };

  if (!isCovered) {
    const miss = shownMiss(mod, first, fallbacks);
    if (miss) return { references, diagnostics: [miss] };
    if (fallbacks.length === 0) return { references, diagnostics: [] };
  }
  const typos = candidates.map((candidate) => likelyTypo(mod, candidate));
  return { references, diagnostics: typos.filter((diagnostic) => diagnostic !== undefined) };
}

/** The keys of the tokens that have this one as their default. */
function keysTriedBefore(lookup: PatchLookup): WrittenKey[] {
  const keys: WrittenKey[] = [];
  let { outer } = lookup;
  while (outer && keys.length < MAX_EARLIER_KEYS) {
    keys.push(outer.key, ...outer.fallbacks);
    outer = outer.outer;
  }
  return keys;
}

/** Whether an earlier key has a text wherever a candidate lacks one. Lists of one length vary by the same token. */
function isCoveredBy(earlier: readonly Candidate[], { keys, missing }: Candidate): boolean {
  if (earlier.some(alwaysHasText)) return true;
  const alike = earlier.filter((other) => other.hasAnyText && other.keys?.length === keys?.length);
  if (!keys || alike.length === 0) return false;
  const hasTextAt = (other: Candidate, index: number): boolean => !other.missing.includes(other.keys?.[index] ?? '');
  return missing.every((key) => alike.some((other) => hasTextAt(other, keys.indexOf(key))));
}

function candidateOf(mod: ModView, { text, reference }: WrittenKey, surroundings: Surroundings): Candidate {
  const keys = listedValuesOf(text, surroundings);
  if (!keys) return { reference, keys, missing: [], hasAnyText: fitsSomeKey(mod, reference.key) };

  const missing = keys.filter((key) => !mod.catalog.exact(key, BASE_LOCALE));
  return { reference, keys, missing, hasAnyText: missing.length < keys.length };
}

const fitsSomeKey = ({ catalog }: ModView, pattern: KeyPattern): boolean =>
  !catalog.matching(pattern, BASE_LOCALE).next().done;

const alwaysHasText = ({ keys, missing }: Candidate): boolean => keys !== undefined && missing.length === 0;

const mayAlwaysHaveText = ({ hasAnyText, missing }: Candidate): boolean => hasAnyText && missing.length === 0;

const isAllTokens = (key: KeyPattern): boolean => key.every((part) => part === '');

/** A key that is all tokens fits every entry, so it leads to none unless its values have references of their own. */
function referencesToListedKeys({ reference, keys = [] }: Candidate): Reference[] {
  if (!isAllTokens(reference.key)) return [];
  return keys.map((key) => ({
    ...reference,
    key: [key],
    passed: [key],
    editableRanges: [],
    lookup: OPTIONAL_LOOKUP,
    isAlternative: true,
  }));
}

/** Reports a miss that the player sees, because no key of the token has a text. */
function shownMiss(mod: ModView, first: Candidate, fallbacks: readonly Candidate[]): Diagnostic | undefined {
  const last = fallbacks.at(-1);
  if (!last) return missingChoices(mod, first);
  if (alwaysHasText(first) || fallbacks.some(({ hasAnyText }) => hasAnyText)) return undefined;
  const key = describePattern(last.reference.key);
  const message = `${quoted(key)} is not defined in default.json, so the player sees "(no translation:…)" whenever the keys before it have no text.`;
  return undefinedKey(last, 'warning', message + didYouMean(nearestKey(mod, key)));
}

/** Reports the listed keys that default.json lacks, for a token with nothing to fall back on. */
function missingChoices(mod: ModView, candidate: Candidate): Diagnostic | undefined {
  const { reference, keys = [], missing } = candidate;
  const [firstMissing] = missing;
  if (firstMissing === undefined) return undefined;
  // A pattern that fits no key at all is reported like that of any other lookup.
  if (!fitsSomeKey(mod, reference.key) && !isAllTokens(reference.key)) return undefined;

  if (firstMissing.includes(',')) {
    const message = `This gives the list ${quoted(firstMissing)}, but i18n takes one key, so the patch is not applied. Pick one with Random.`;
    return diagnosticAt(reference, 'warning', 'undefined-key', message);
  }
  const names = listed(missing.map(quoted), MAX_KEYS_IN_MESSAGE);
  const subject = keys.length > 1 ? 'can be' : 'is';
  const message = `This key ${subject} ${names}, which default.json does not define, so the player sees "(no translation:${firstMissing})".`;
  return undefinedKey(candidate, 'warning', message);
}

/** A miss that has something to fall back on may be meant, unless a key with almost that name exists. */
function likelyTypo(mod: ModView, candidate: Candidate): Diagnostic | undefined {
  if (candidate.hasAnyText) return undefined;
  if (!candidate.keys) {
    const message = `No key in default.json fits ${quoted(describePattern(candidate.reference.key))}, so this never finds a text.`;
    return undefinedKey(candidate, 'info', message);
  }
  for (const key of candidate.missing.slice(0, MAX_KEYS_TO_MATCH)) {
    const meant = nearestKey(mod, key);
    if (meant === undefined || withoutNumbers(meant) === withoutNumbers(key)) continue;
    const message = `${quoted(key)} is not defined in default.json, so it never gives a text.`;
    return undefinedKey(candidate, 'info', message + didYouMean(meant));
  }
  return undefined;
}

const withoutNumbers = (key: string): string => key.replace(/\d/g, '').toLowerCase();

function nearestKey({ catalog }: ModView, key: string): string | undefined {
  const keys = catalog.entriesOf(BASE_LOCALE).map((entry) => entry.key);
  return nearest(key, keys, 1);
}

const undefinedKey = ({ reference, missing }: Candidate, severity: Severity, message: string): Diagnostic => ({
  ...diagnosticAt(reference, severity, 'undefined-key', message),
  key: missing[0],
});
