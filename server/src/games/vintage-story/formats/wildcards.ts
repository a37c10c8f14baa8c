// The keys of a lang file that have a `*`. Source: vsapi, TranslationService.cs, LoadEntry and GetMatchingIfExists.

import type { Wildcard } from '../../../translation/entry';
import { matchesPattern, patternOfGlob } from '../../../symbols/pattern';
import { mayBacktrackBadly } from '../../../text/regex';

/** The game tries all keys that end in their only `*` before any other wildcard. */
const PREFIX_RANK = 0;
const REGEX_RANK = 1;
/** The game puts the key into a regular expression without escaping these. */
const REGEX_SYNTAX = /[\\^$.|?+()[{]/;

const isPrefixWildcard = (key: string): boolean => key.indexOf('*') === key.length - 1;

export function wildcardOf(key: string): Wildcard | undefined {
  if (!key.includes('*')) return undefined;
  const glob = patternOfGlob(key);
  if (isPrefixWildcard(key)) {
    return { rank: PREFIX_RANK, pattern: glob, matches: (other) => other.startsWith(glob[0]) };
  }
  if (!REGEX_SYNTAX.test(key)) {
    return { rank: REGEX_RANK, pattern: glob, matches: (other) => matchesPattern(glob, other) };
  }

  const regex = isSlowWildcard(key) ? undefined : regexOf(key);
  return { rank: REGEX_RANK, pattern: [fixedDomainOf(key), ''], matches: (other) => regex?.test(other) ?? false };
}

/** The domain that every match of a regular expression starts with, or an empty text. */
function fixedDomainOf(key: string): string {
  if (key.includes('|')) return '';
  return /^[\w-]*:/.exec(key)?.[0] ?? '';
}

const isRegex = (key: string): boolean => key.includes('*') && !isPrefixWildcard(key) && REGEX_SYNTAX.test(key);
const sourceOf = (key: string): string => `^${key.replaceAll('*', '(.*)')}$`;

export const isInvalidWildcard = (key: string): boolean => isRegex(key) && !regexOf(key);

export const isSlowWildcard = (key: string): boolean => isRegex(key) && mayBacktrackBadly(sourceOf(key));

function regexOf(key: string): RegExp | undefined {
  try {
    return new RegExp(sourceOf(key));
  } catch {
    return undefined;
  }
}
