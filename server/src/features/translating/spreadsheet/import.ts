import { nearestKey } from '../../../checks/nearestKey';
import { faultsOfText } from '../../../checks/texts';
import { Draft } from '../../../edits/draft';
import { type NewText, setTexts } from '../../../edits/entries';
import type { Entry } from '../../../keys/entry';
import type { FileChange } from '../../../text/edit';
import { isSerious } from '../../../text/fault';
import { withPlainLineEnds } from '../../../text/fingerprint';
import { describeChange, didYouMean, quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { isMarkedUntranslated } from '../../../workspace/queries/untranslated';
import type { Row } from './sheet';

export interface Import {
  readonly changes: readonly FileChange[];
  readonly count: number;
  /** One for each row that is left out, or with `force` taken in spite of a problem. */
  readonly problems: readonly string[];
}

/** Takes the rows that say something new. */
export function importRows(mod: Mod, locale: string, rows: readonly Row[], force: boolean): Import {
  const { catalog, game } = mod;
  const texts: NewText[] = [];
  const problems: string[] = [];

  for (const row of rows) {
    const base = catalog.exact(row.key, game.baseLocale) ?? catalog.exact(row.key.trim(), game.baseLocale);
    if (!base) {
      problems.push(`row ${row.number}: there is no key ${quoted(row.key)}.${didYouMean(nearestKey(mod, row.key))}`);
      continue;
    }
    const text = withPlainLineEnds(row.translation);
    const current = catalog.exact(base.key, locale);
    // A copy of the English text is exported as an empty cell, so typing it there confirms it.
    const isConfirmed = current?.value === base.value && isMarkedUntranslated(mod, current, base);
    if (withPlainLineEnds(current?.value ?? '') === text && !isConfirmed) continue;

    const problem = problemWith(mod, { ...base, locale, value: text }, base, current, row);
    if (problem !== undefined) problems.push(`row ${row.number}: ${quoted(base.key)}: ${problem}`);
    if (problem === undefined || force) texts.push({ key: base.key, text });
  }
  const draft = new Draft(mod);
  setTexts(draft, locale, texts);
  return { changes: draft.changes(), count: texts.length, problems };
}

function problemWith(
  mod: Mod,
  entry: Entry,
  base: Entry,
  current: Entry | undefined,
  { source }: Row,
): string | undefined {
  const [before, now] = [withPlainLineEnds(source ?? ''), withPlainLineEnds(base.value ?? '')];
  if (before.trim() !== '' && before.trim() !== now.trim())
    return `the source text has changed since the export: ${describeChange(before, now)}.`;
  const isGarbled =
    entry.value?.includes('\ufffd') === true || isWithQuestionMarks(entry.value ?? '', current?.value ?? '');
  if (isGarbled) return 'some characters were lost when the sheet was saved. Save it as CSV UTF-8.';
  return faultsOfText(mod, entry).find(isSerious)?.message;
}

/** A code page writes `?` for each character that it lacks. */
const isWithQuestionMarks = (text: string, original: string): boolean =>
  text.length === original.length &&
  text.split('').every((it, index) => it === original[index] || (it === '?' && original.charCodeAt(index) > 127));
