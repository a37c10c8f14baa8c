import type { Entry } from '../../translation/entry';
import { compareText } from '../../text/collections';
import type { FileChange } from '../../text/edit';
import { fingerprintOf, withPlainLineEnds } from '../../text/fingerprint';
import { lineBreakOf } from '../../text/lines';
import type { Mod } from '../../workspace/mod';
import { needsTranslation } from '../../workspace/queries/coverage';
import { outdatedBaseOf, type Reviewed, REVIEW_VERSION, reviewOf, reviewPathOf } from '../../workspace/queries/review';
import { refuseAt } from '../document';
import { writeFile } from '../files';

type Row = readonly [locale: string, key: string, reviewed: Reviewed];

/** Records every translation as made from today's base text, except the stale ones that are not accepted. Starts the record if there is none. */
export function updateReview(mod: Mod, accepts: (entry: Entry) => boolean = () => false): FileChange[] {
  const { catalog, game, langFiles } = mod;
  const review = reviewOf(mod);
  const broken = langFiles.find(({ hasSyntaxError }) => hasSyntaxError);
  if (broken?.diagnostics[0]) refuseAt(broken.source, broken.diagnostics[0].start, broken.diagnostics[0].message);

  const rows = mod.locales
    .filter((locale) => needsTranslation(mod, locale))
    .flatMap((locale) =>
      catalog.entriesOf(locale).flatMap((entry): Row[] => {
        const base = catalog.exact(entry.key, game.translation.locales.base);
        const outdated = accepts(entry) ? undefined : outdatedBaseOf(mod, entry, review);
        return base
          ? [
              [
                locale,
                base.key,
                { base: outdated ?? withPlainLineEnds(base.value ?? ''), translation: fingerprintOf(entry.value) },
              ],
            ]
          : [];
      }),
    );
  return write(mod, rows);
}

/** Nothing for a mod that keeps no record. */
export const keepReviewCurrent = (mod: Mod): FileChange[] => (reviewOf(mod) ? updateReview(mod) : []);

export function renameInReview(mod: Mod, newKeyOf: (key: string) => string | undefined): FileChange[] {
  const review = reviewOf(mod);
  const rows = [...(review?.locales ?? [])].flatMap(([locale, keys]) =>
    [...keys].map(([key, reviewed]): Row => [locale, newKeyOf(key) ?? key, reviewed]),
  );
  return review ? write(mod, rows) : [];
}

/** One line for each translation, a locale's together, so that two people's work seldom meets in a merge. */
function write(mod: Mod, rows: readonly Row[]): FileChange[] {
  const path = reviewPathOf(mod);
  const [file, diagnostic] = [mod.read(path), reviewOf(mod)?.diagnostic];
  if (file && diagnostic) refuseAt(file, diagnostic.start, diagnostic.message);

  const fingerprints = new Map(
    [...new Set(rows.map(([, , { base }]) => base))].map((base) => [base, fingerprintOf(base)]),
  );
  const lines = [
    { version: REVIEW_VERSION },
    ...rows
      .toSorted((a, b) => compareText(a[0], b[0]) || compareText(a[1], b[1]))
      .map(([locale, key, { base, translation }]) => [locale, key, fingerprints.get(base), translation]),
    ...[...fingerprints].sort((a, b) => compareText(a[1], b[1])).map(([base, fingerprint]) => [fingerprint, base]),
  ];
  const lineBreak = lineBreakOf(file?.text ?? '');
  // JavaScript's line patterns also end at these two, which JSON leaves as they are.
  const serialise = (line: unknown): string =>
    JSON.stringify(line).replace(/[\u2028\u2029]/g, (it) => `\\u${it.charCodeAt(0).toString(16)}`);
  return writeFile(mod, path, lines.map((line) => serialise(line) + lineBreak).join(''));
}
