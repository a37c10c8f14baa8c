// The patterns by which a type picks among its variants. Source: vsapi, WildcardUtil.cs, fastMatch.

import { matchesPattern, patternOfGlob } from '../../../symbols/pattern';
import { getOrAdd } from '../../../text/collections';
import { mayBacktrackBadly } from '../../../text/regex';

type Matcher = (code: string) => boolean;

export const isSlowPattern = (pattern: string): boolean => pattern.startsWith('@') && mayBacktrackBadly(pattern);

/** Compiles each pattern once, as a type tries them on thousands of variants. */
export class CodePatterns {
  private readonly matchers = new Map<string, Matcher | undefined>();

  /** The result is undefined for a regular expression that is not understood. */
  matches(pattern: string, code: string): boolean | undefined {
    const matcher = getOrAdd(this.matchers, pattern, () => matcherOf(pattern));
    return matcher?.(code);
  }

  /** Whether any pattern that was asked about so far was too slow to try. */
  hasSkippedSlowPattern(): boolean {
    return [...this.matchers.keys()].some(isSlowPattern);
  }
}

function matcherOf(pattern: string): Matcher | undefined {
  if (!pattern.startsWith('@')) {
    const glob = patternOfGlob(pattern.toLowerCase());
    return (code) => matchesPattern(glob, code);
  }
  if (isSlowPattern(pattern)) return undefined;
  try {
    const regex = new RegExp(`^${pattern.slice(1)}$`);
    return (code) => regex.test(code);
  } catch {
    return undefined;
  }
}
