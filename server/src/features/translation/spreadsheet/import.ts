import { nearestKey } from '../../../checks/translation/nearestKey';
import { diagnosticsOfText } from '../../../checks/translation/texts';
import { Draft } from '../../../edits/draft';
import { type NewText, setTexts } from '../../../edits/translation/entries';
import type { Entry } from '../../../translation/entry';
import type { FileChange } from '../../../text/edit';
import { isSerious } from '../../../text/diagnostic';
import { withPlainLineEnds } from '../../../text/fingerprint';
import { describeChange, didYouMean, quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { isMarkedUntranslated } from '../../../workspace/queries/untranslated';
import { BadSheet } from './cells';
import { type Damage, damageTo, LOST_LETTERS } from './damage';
import { hasMoreQuestionMarks, isWithQuestionMarks } from './damage/lostLetters';
import { conversionOf, isErrorValue } from './damage/values';
import { scriptOf } from './languages';
import { otherLocaleOf } from './otherLocale';
import type { Row } from './sheet';
import { wasExportedWith, comparable } from './stamp';

export interface Import {
  readonly changes: readonly FileChange[];
  readonly count: number;
  /** One for each row that is left out, or with `force` taken in spite of a problem. */
  readonly problems: readonly string[];
  /** How many of those rows `force` takes. */
  readonly doubtful: number;
  /** How many rows nobody touched while the mod's text changed. The mod's text stays. */
  readonly outdated: number;
}

/** A row that differs from the mod. */
interface Offer {
  readonly row: Row;
  readonly base: Entry;
  /** The mod's translation. Empty if it has none, or only a copy of the English text. */
  readonly current: string;
  readonly damage: Damage | undefined;
}

/** Takes the rows that say something new. */
export function importRows(mod: Mod, locale: string, rows: readonly Row[], force: boolean): Import {
  const other = !force && otherLocaleOf(mod, locale, rows);
  if (other) throw new BadSheet(`most of its texts are those of ${other}, and would replace those of ${locale}.`);

  const { offers, unknown, outdated } = compare(mod, locale, rows);
  const hasLostLetters = offers.some(({ damage }) => damage === LOST_LETTERS);
  const problems = unknown.map((row) => ({
    row,
    message: `there is no key ${quoted(row.key)}.${didYouMean(nearestKey(mod, row.key))}`,
  }));
  const texts: NewText[] = [];
  let doubtful = 0;

  for (const offer of offers) {
    const { row, base, damage } = offer;
    const problem = damage?.cause ?? doubtAbout(mod, locale, offer, hasLostLetters);
    if (problem !== undefined) problems.push({ row, message: `${quoted(base.key)}: ${problem}` });
    if (damage?.isCertain) continue;
    if (problem !== undefined) doubtful++;
    if (problem === undefined || force) texts.push({ key: base.key, text: withPlainLineEnds(row.translation) });
  }
  const draft = new Draft(mod);
  setTexts(draft, locale, texts);
  problems.sort((a, b) => a.row.number - b.row.number);
  return {
    changes: draft.changes(),
    count: texts.length,
    problems: problems.map(({ row, message }) => `row ${row.number}: ${message}`),
    doubtful,
    outdated,
  };
}

/** Sorts the rows that differ from the mod: offers, unknown keys, and untouched rows that are out of date. */
function compare(
  mod: Mod,
  locale: string,
  rows: readonly Row[],
): { offers: Offer[]; unknown: Row[]; outdated: number } {
  const { catalog, baseLocale } = mod;
  const script = scriptOf(locale);
  const offers: Offer[] = [];
  const unknown: Row[] = [];
  let outdated = 0;

  for (const row of rows) {
    const base = catalog.exact(row.key, baseLocale) ?? catalog.exact(row.key.trim(), baseLocale);
    if (!base) {
      unknown.push(row);
      continue;
    }
    const entry = catalog.exact(base.key, locale);
    // A copy of the English text is exported as an empty cell, so typing it there confirms it.
    const isCopy = entry?.value === base.value && isMarkedUntranslated(mod, entry);
    const current = isCopy ? '' : (entry?.value ?? '');
    if (comparable(current) === comparable(row.translation) && !row.isCut) continue;

    // An untouched row may still fill a gap: the sheet can come from a translator's own copy of the mod.
    if (row.stamp && wasExportedWith(row.stamp, row.translation) && current !== '') outdated++;
    else offers.push({ row, base, current, damage: damageTo(row, current, base.value ?? '', script) });
  }
  return { offers, unknown, outdated };
}

/** Why an undamaged row should not be taken without `force`, if there is a reason. */
function doubtAbout(mod: Mod, locale: string, offer: Offer, sheetHasLostLetters: boolean): string | undefined {
  const { row, base, current } = offer;
  const before = comparable(row.source ?? '');
  const now = comparable(base.value ?? '');
  if (!isSameSource(before, now))
    return `the source text has changed since the export: ${describeChange(before, now)}.`;
  if (sheetHasLostLetters && hasMoreQuestionMarks(row.translation, now, current)) return LOST_LETTERS.cause;
  if (row.stamp && !wasExportedWith(row.stamp, current) && isOwnText(current, now))
    return `both the sheet and the mod have changed since the export. The mod has ${quoted(current)}, the sheet ${quoted(row.translation)}.`;
  const entry = { ...base, locale, value: withPlainLineEnds(row.translation) };
  return diagnosticsOfText(mod, entry).find(isSerious)?.message;
}

const isOwnText = (current: string, source: string): boolean => current !== '' && comparable(current) !== source;

/** Whether the sheet's source text is still the mod's, apart from damage that a spreadsheet did to it. */
function isSameSource(before: string, now: string): boolean {
  if (before.trim() === '' || before.trim() === now.trim()) return true;
  return isErrorValue(before) || isWithQuestionMarks(before, now) || conversionOf(before, now, now) !== undefined;
}
