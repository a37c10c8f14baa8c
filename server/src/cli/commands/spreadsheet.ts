import { localeFor } from '../../edits/locales';
import { exportCsv } from '../../features/translating/spreadsheet/export';
import { importRows } from '../../features/translating/spreadsheet/import';
import { BadSheet, type Row } from '../../features/translating/spreadsheet/sheet';
import { writeSheetFile } from '../../host/outputFile';
import { readSheetFile, UnknownEncoding } from '../../host/sheetFile';
import { counted } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { printDiffs, withFollowUps } from '../changes';
import { BadInput, Exit, type ExitStatus, refusingAsBadInput } from '../exit';
import { Selection } from '../selection';
import { complain, print, printable } from '../terminal';

export interface ExportOptions {
  readonly locale: string;
  readonly out: string;
  readonly needsWork?: boolean;
}

export interface ImportOptions {
  readonly locale: string;
  readonly encoding?: string;
  readonly dryRun?: boolean;
  readonly force?: boolean;
}

export function exportCommand(path: string, { locale, out, needsWork = false }: ExportOptions): ExitStatus {
  const mod = new Selection([path]).onlyMod();
  const { csv, count } = exportCsv(mod, usableLocale(mod, locale), needsWork);
  refusingAsBadInput(() => writeSheetFile(out, csv));
  print(printable(`Wrote ${counted(count, 'row')} to ${out}.`));
  return Exit.Fine;
}

export function importCommand(sheet: string, path: string, options: ImportOptions): ExitStatus {
  const selection = new Selection([path]);
  const mod = selection.onlyMod();
  const locale = usableLocale(mod, options.locale);
  const { changes, count, problems } = importRows(
    mod,
    locale,
    rowsIn(sheet, mod, locale, options.encoding),
    options.force ?? false,
  );
  for (const problem of problems) complain(`${sheet}: ${problem}`);

  const all = withFollowUps(mod, changes);
  if (options.dryRun) printDiffs(all, mod);
  else selection.write(all);
  const leftOut =
    problems.length > 0 && !options.force
      ? ` Left out ${counted(problems.length, 'row')}; --force takes those of known keys.`
      : '';
  print(`${options.dryRun ? 'Would change' : 'Changed'} ${counted(count, 'translation')}.${leftOut}`);
  return problems.length > 0 ? Exit.Findings : Exit.Fine;
}

const usableLocale = (mod: Mod, typed: string): string => refusingAsBadInput(() => localeFor(mod, typed));

function rowsIn(sheet: string, mod: Mod, locale: string, encoding: string | undefined): Row[] {
  try {
    return readSheetFile(sheet, mod, locale, encoding);
  } catch (error) {
    const advice = error instanceof UnknownEncoding ? ` Pass --encoding ${error.likely}, or save it as CSV UTF-8.` : '';
    throw error instanceof BadSheet ? new BadInput(`${sheet}: ${error.message}${advice} Nothing was changed.`) : error;
  }
}
