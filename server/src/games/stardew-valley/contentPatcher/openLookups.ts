// Judges the {{i18n}} tokens that can mean several keys. The rules are those of TranslationValueProvider.GetValues.

import type { FileFacts } from '../../../csharp/rules';
import { describePattern, type KeyPattern } from '../../../symbols/pattern';
import { OPTIONAL_LOOKUP, type Reference } from '../../../translation/reference';
import { type Diagnostic, diagnosticAt, type Severity } from '../../../text/diagnostic';
import { nearest } from '../../../text/nearest';
import { didYouMean, listed, quoted } from '../../../text/wording';
import type { ModView } from '../../modView';
import { BASE_LOCALE } from '../translation/locales';
import { listedValuesOf, type Surroundings } from './listedValues';
import type { PatchLookup, WrittenKey } from './patchReferences';

const MAX_KEYS_IN_MESSAGE = 4;
const MAX_EARLIER_KEYS = 20;
/** Each is compared with every key of the pack. */
const MAX_KEYS_TO_MATCH = 7;

/** A written key, and what default.json has of it. */
interface Candidate {
  readonly reference: Reference;
  /** All that it turns into, where those are listed. */
  readonly keys: readonly string[] | undefined;
  readonly missing: readonly string[];
  readonly hasAnyText: boolean;
}

export function judgeLookup(mod: ModView, lookup: PatchLookup, surroundings: Surroundings): FileFacts {
  const first = candidateOf(mod, lookup.key, surroundings);
  const fallbacks = lookup.fallbacks.map((key) => candidateOf(mod, key, surroundings));
  const candidates = [first, ...fallbacks];
  const outerKeys = keysTriedBefore(lookup).map((key) => candidateOf(mod, key, surroundings));
  const isCovered = lookup.hasDefault || fallbacks.some(mayAlwaysHaveText) || isCoveredBy(outerKeys, first);

  const written = candidates.map(({ reference }) =>
    isCovered ? { ...reference, lookup: OPTIONAL_LOOKUP } : reference,
  );
  const references = [...written, ...candidates.flatMap(referencesToListedKeys)];
  if (mod.hasSyntaxErrorInBase) return { references, diagnostics: [] };

  const miss = isCovered ? undefined : shownMiss(mod, first, fallbacks);
  if (miss) return { references, diagnostics: [miss] };
  const typos = isCovered || fallbacks.length > 0 ? candidates.map((candidate) => likelyTypo(mod, candidate)) : [];
  return { references, diagnostics: typos.filter((diagnostic) => diagnostic !== undefined) };
}

/** The keys of the tokens that have this one as their default. */
function keysTriedBefore(lookup: PatchLookup): WrittenKey[] {
  const keys: WrittenKey[] = [];
  for (let { outer } = lookup; outer && keys.length < MAX_EARLIER_KEYS; outer = outer.outer)
    keys.push(outer.key, ...outer.fallbacks);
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

function candidateOf({ catalog }: ModView, { text, reference }: WrittenKey, surroundings: Surroundings): Candidate {
  const keys = listedValuesOf(text, surroundings);
  const missing = keys?.filter((key) => !catalog.exact(key, BASE_LOCALE)) ?? [];
  const hasAnyText = keys ? missing.length < keys.length : !catalog.matching(reference.key, BASE_LOCALE).next().done;
  return { reference, keys, missing, hasAnyText };
}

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

function shownMiss(mod: ModView, first: Candidate, fallbacks: readonly Candidate[]): Diagnostic | undefined {
  const last = fallbacks.at(-1);
  if (!last) return missingChoices(mod, first);
  if (alwaysHasText(first) || fallbacks.some(({ hasAnyText }) => hasAnyText)) return undefined;
  const key = describePattern(last.reference.key);
  const message = `${quoted(key)} is not defined in default.json, so the player sees "(no translation:…)" whenever the keys before it have no text.`;
  return undefinedKey(last, 'warning', message + didYouMean(nearestKey(mod, key)));
}

function missingChoices({ catalog }: ModView, candidate: Candidate): Diagnostic | undefined {
  const { reference, keys = [], missing } = candidate;
  const [firstMissing] = missing;
  // A pattern that fits no key at all is reported like that of any other lookup.
  const fitsNoKey = catalog.matching(reference.key, BASE_LOCALE).next().done && !isAllTokens(reference.key);
  if (firstMissing === undefined || fitsNoKey) return undefined;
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
