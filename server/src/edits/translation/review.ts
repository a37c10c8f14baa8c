// Writes the review record, which says what base text each translation was made from.

import { compareText, unique } from '../../text/collections';
import type { FileChange } from '../../text/edit';
import { fingerprintOf, withPlainLineEnds } from '../../text/fingerprint';
import { lineBreakOf } from '../../text/lines';
import type { Entry } from '../../translation/entry';
import type { Mod } from '../../workspace/mod';
import { needsTranslation } from '../../workspace/queries/coverage';
import { outdatedBaseOf, REVIEW_VERSION, type Reviewed, reviewOf, reviewPathOf } from '../../workspace/queries/review';
import { refuseAt } from '../document';
import { writeFile } from '../files';

interface Row extends Reviewed {
  readonly locale: string;
  readonly key: string;
}

/**
 * Records every translation as made from today's base text, except the stale ones that are not accepted. Starts the
 * record if there is none.
 */
export function updateReview(mod: Mod, accepts: (entry: Entry) => boolean = () => false): FileChange[] {
  const { catalog, langFiles } = mod;
  const review = reviewOf(mod);
  const broken = langFiles.find(({ hasSyntaxError }) => hasSyntaxError);
  const error = broken?.diagnostics[0];
  if (error) refuseAt(broken.source, error.start, error.message);

  const rows: Row[] = [];
  for (const locale of mod.locales) {
    if (!needsTranslation(mod, locale)) continue;
    for (const entry of catalog.entriesOf(locale)) {
      const baseEntry = catalog.exact(entry.key, mod.baseLocale);
      if (!baseEntry) continue;
      const outdated = accepts(entry) ? undefined : outdatedBaseOf(mod, entry, review);
      const base = outdated ?? withPlainLineEnds(baseEntry.value ?? '');
      rows.push({ locale, key: baseEntry.key, base, translation: fingerprintOf(entry.value) });
    }
  }
  return write(mod, rows);
}

/** Updates the record of a mod that keeps one, and starts none. */
export function keepReviewCurrent(mod: Mod): FileChange[] {
  if (!reviewOf(mod)) return [];
  return updateReview(mod);
}

export function renameInReview(mod: Mod, newKeyOf: (key: string) => string | undefined): FileChange[] {
  const review = reviewOf(mod);
  if (!review) return [];
  const rows: Row[] = [];
  for (const [locale, reviewedByKey] of review.locales) {
    for (const [key, reviewed] of reviewedByKey) rows.push({ ...reviewed, locale, key: newKeyOf(key) ?? key });
  }
  return write(mod, rows);
}

/** Writes one line for each translation, a locale's together, so that two people's work seldom meets in a merge. */
function write(mod: Mod, rows: readonly Row[]): FileChange[] {
  const path = reviewPathOf(mod);
  const file = mod.read(path);
  const error = reviewOf(mod)?.diagnostic;
  if (file && error) refuseAt(file, error.start, error.message);

  const baseTexts = unique(rows.map(({ base }) => base));
  const fingerprints = new Map(baseTexts.map((base) => [base, fingerprintOf(base)]));
  const translationLines = rows
    .toSorted((a, b) => compareText(a.locale, b.locale) || compareText(a.key, b.key))
    .map(({ locale, key, base, translation }) => [locale, key, fingerprints.get(base), translation]);
  const baseLines = [...fingerprints]
    .sort(([, a], [, b]) => compareText(a, b))
    .map(([base, fingerprint]) => [fingerprint, base]);

  const lines = [{ version: REVIEW_VERSION }, ...translationLines, ...baseLines];
  const lineBreak = lineBreakOf(file?.text ?? '');
  return writeFile(mod, path, lines.map((line) => serialise(line) + lineBreak).join(''));
}

/** JSON on one line. It escapes U+2028 and U+2029 too, at which JavaScript's patterns also end a line. */
function serialise(line: unknown): string {
  return JSON.stringify(line).replace(/[\u2028\u2029]/g, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
}
