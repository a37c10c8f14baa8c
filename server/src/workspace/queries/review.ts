// The record of which base text each translation was made from. It exists only once a user asks for it.

import type { Entry } from '../../translation/entry';
import { getOrAdd } from '../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { fingerprintOf, withPlainLineEnds } from '../../text/fingerprint';
import { memoizeWeak } from '../../text/memo';
import { joinPath } from '../../text/paths';
import type { SourceFile } from '../../text/sourceFile';
import { type Span, spanOfMatch } from '../../text/span';
import { REVIEW_NAME } from '../fileKinds';
import type { Mod } from '../mod';

export const REVIEW_VERSION = 1;

export interface Reviewed {
  readonly base: string;
  /** The fingerprint of the translation. */
  readonly translation: string;
}

export interface Review {
  /** The reviewed translations by locale, then by key. */
  readonly locales: ReadonlyMap<string, ReadonlyMap<string, Reviewed>>;
  /** Reports the first line that cannot be read. The file is then left alone. */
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
  Array.isArray(value) && value.length === count && value.every((item) => typeof item === 'string');

function unreadableReview(line: Span, version: unknown): Review {
  let cause = 'This line is damaged, perhaps by a merge.';
  if (typeof version === 'number') cause = 'It was written by a newer Modlang.';
  const diagnostic = diagnosticAt(line, 'error', 'config', `Stale translations cannot be tracked. ${cause}`);
  return { locales: new Map(), diagnostic };
}

/** Each line is `{ version }`, a base text as `[id, text]`, or a translation as `[locale, key, id, fingerprint]`. */
const readReview = memoizeWeak(({ text }: SourceFile): Review => {
  const baseTexts = new Map<string, string>();
  const rows: string[][] = [];
  for (const match of text.matchAll(/\S.*/g)) {
    const value = parseLine(match[0]);
    if (isTexts(value, 4)) {
      rows.push(value);
    } else if (isTexts(value, 2)) {
      const [id = '', baseText = ''] = value;
      baseTexts.set(id, baseText);
    } else {
      const version = (value as { version?: unknown } | null | undefined)?.version;
      if (version !== REVIEW_VERSION) return unreadableReview(spanOfMatch(match), version);
    }
  }

  const locales = new Map<string, Map<string, Reviewed>>();
  for (const [locale = '', key = '', id = '', translation = ''] of rows) {
    const base = baseTexts.get(id);
    if (base === undefined) continue;
    const byKey = getOrAdd(locales, locale, () => new Map<string, Reviewed>());
    byKey.set(key, { base, translation });
  }
  return { locales, diagnostic: undefined };
});

/** The base text that a translation was made from, if that has changed since and the translation has not. */
export function outdatedBaseOf(mod: Mod, { key, locale, value }: Entry, review = reviewOf(mod)): string | undefined {
  if (!review) return undefined;
  const base = mod.catalog.exact(key, mod.baseLocale);
  if (!base) return undefined;
  const reviewed = review.locales.get(locale)?.get(base.key);
  if (!reviewed) return undefined;
  const hasBaseChanged = reviewed.base !== withPlainLineEnds(base.value ?? '');
  if (hasBaseChanged && reviewed.translation === fingerprintOf(value)) return reviewed.base;
  return undefined;
}
