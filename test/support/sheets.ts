import { writeCsv } from '../../server/src/features/translation/spreadsheet/csv';
import { exportRows } from '../../server/src/features/translation/spreadsheet/export';
import { importRows } from '../../server/src/features/translation/spreadsheet/import';
import { rowsOf } from '../../server/src/host/sheetFile';
import { Project } from './fixture';
import { DEFAULT, STARDEW_VALLEY } from './mods';

/** A mod from its texts by locale, as in `{ default: { door: 'Door' }, de: { door: 'Tür' } }`. */
export const modWith = (locales) =>
  Object.entries(locales).reduce(
    (fixture, [locale, texts]) => `${fixture}\n  //- ${fileOf(locale)}\n  ${JSON.stringify(texts)}\n`,
    STARDEW_VALLEY,
  );

export const fileOf = (locale) => DEFAULT.replace('default', locale);
export const projectWith = (locales) => new Project(modWith(locales));
export const csvOf = (project, locale, onlyWork = false) => writeCsv(exportRows(project.mod, locale, onlyWork));

/** `sheet` is CSV as text or bytes, or the tabs of a workbook. */
export function importInto({ mod }, locale, sheet, force = false, encoding = undefined) {
  const file = Array.isArray(sheet) ? { tabs: sheet } : { bytes: Buffer.from(sheet) };
  return importRows(mod, locale, rowsOf(file, mod, locale, encoding), force);
}

/** Also makes the changes, and gives the locale's texts afterwards. */
export function imported(project, locale, ...rest) {
  const result = importInto(project, locale, ...rest);
  const { langFiles } = project.apply(result.changes).mod;
  const entries = langFiles.filter((file) => file.locale === locale).flatMap((file) => file.entries);
  return { ...result, texts: Object.fromEntries(entries.map(({ key, value }) => [key, value])) };
}
