// The record of which base text each translation was made from. It exists only once a user asks for it.

import type { Entry } from '../../translation/entry';
import { getOrAdd } from '../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { fingerprintOf, withPlainLineEnds } from '../../text/fingerprint';
import { memoizeWeak } from '../../text/memo';
import { joinPath } from '../../text/paths';
import type { SourceFile } from '../../text/sourceFile';
import { spanOfMatch } from '../../text/span';
import { REVIEW_NAME } from '../fileKinds';
import type { Mod } from '../mod';

export const REVIEW_VERSION = 1;

export interface Reviewed {
  readonly base: string;
  /** The fingerprint of the translation. */
  readonly translation: string;
}

export interface Review {
  /** By locale, then by key. */
  readonly locales: ReadonlyMap<string, ReadonlyMap<string, Reviewed>>;
  /** For the first line that cannot be read. The file is then left alone. */
  readonly diagnostic: Diagnostic | undefined;
}

export const reviewPathOf = ({ layout }: Mod): string => joinPath(layout.root, REVIEW_NAME);

export function reviewOf(mod: Mod): Review | undefined {
  const file = mod.read(reviewPathOf(mod));
  return file && readReview(file);
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

const isTexts = (value: unknown, count: number): value is string[] =>
  Array.isArray(value) && value.length === count && value.every((it) => typeof it === 'string');

const readReview = memoizeWeak(({ text }: SourceFile): Review => {
  const texts = new Map<string, string>();
  const rows: string[][] = [];
  for (const match of text.matchAll(/\S.*/g)) {
    const value = parseLine(match[0]);
    const version = (value as { version?: unknown } | null | undefined)?.version;
    if (isTexts(value, 4)) rows.push(value);
    else if (isTexts(value, 2)) texts.set(value[0] ?? '', value[1] ?? '');
    else if (version !== REVIEW_VERSION) {
      const cause =
        typeof version === 'number'
          ? 'It was written by a newer Modlang.'
          : 'This line is damaged, perhaps by a merge.';
      return {
        locales: new Map(),
        diagnostic: diagnosticAt(
          spanOfMatch(match),
          'error',
          'config',
          `Stale translations cannot be tracked. ${cause}`,
        ),
      };
    }
  }
  const locales = new Map<string, Map<string, Reviewed>>();
  for (const [locale = '', key = '', base = '', translation = ''] of rows) {
    const baseText = texts.get(base);
    if (baseText !== undefined)
      getOrAdd(locales, locale, () => new Map<string, Reviewed>()).set(key, { base: baseText, translation });
  }
  return { locales, diagnostic: undefined };
});

/** The base text that a translation was made from, if that has changed since and the translation has not. */
export function outdatedBaseOf(mod: Mod, { key, locale, value }: Entry, review = reviewOf(mod)): string | undefined {
  const base = review && mod.catalog.exact(key, mod.baseLocale);
  const reviewed = base && review.locales.get(locale)?.get(base.key);
  const isStale =
    reviewed && reviewed.base !== withPlainLineEnds(base.value ?? '') && reviewed.translation === fingerprintOf(value);
  return isStale ? reviewed.base : undefined;
}
