import { localeFor } from '../../edits/translation/locales';
import { BadSheet } from '../../features/translation/spreadsheet/cells';
import { type Import, importRows } from '../../features/translation/spreadsheet/import';
import { UnknownEncoding } from '../../host/sheetEncoding';
import { exportSheet, openSheet, rowsOf } from '../../host/sheetFile';
import { counted } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { printDiffs, withFollowUps } from '../changes';
import { BadInput, Exit, type ExitStatus, refusingAsBadInput, rethrowAsBadInput } from '../exit';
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

export async function exportCommand(path: string, options: ExportOptions): Promise<ExitStatus> {
  const { locale, out, needsWork = false } = options;
  const mod = new Selection([path]).onlyMod();
  const count = await exportSheet(out, mod, usableLocale(mod, locale), needsWork).catch(rethrowAsBadInput);
  print(printable(`Wrote ${counted(count, 'row')} to ${out}.`));
  return Exit.Fine;
}

export async function importCommand(sheet: string, path: string, options: ImportOptions): Promise<ExitStatus> {
  const selection = new Selection([path]);
  const mod = selection.onlyMod();
  const result = await importFrom(sheet, mod, options);
  for (const problem of result.problems) complain(`${sheet}: ${problem}`);

  const all = withFollowUps(mod, result.changes);
  if (options.dryRun) printDiffs(all, mod);
  else selection.write(all);
  print(summaryOf(result, options));
  if (result.problems.length > 0) return Exit.Findings;
  return Exit.Fine;
}

const usableLocale = (mod: Mod, typed: string): string => refusingAsBadInput(() => localeFor(mod, typed));

async function importFrom(sheet: string, mod: Mod, options: ImportOptions): Promise<Import> {
  const locale = usableLocale(mod, options.locale);
  try {
    const rows = rowsOf(await openSheet(sheet), mod, locale, options.encoding);
    return importRows(mod, locale, rows, options.force ?? false);
  } catch (error) {
    if (!(error instanceof BadSheet)) throw error;
    let cause = error.message;
    if (error instanceof UnknownEncoding) cause += ` Pass --encoding ${error.likely}, or save it as .xlsx.`;
    throw new BadInput(`${sheet}: ${cause} Nothing was changed.`);
  }
}

function summaryOf({ count, problems, doubtful, outdated }: Import, { dryRun, force }: ImportOptions): string {
  const verb = dryRun ? 'Would change' : 'Changed';
  const sentences = [`${verb} ${counted(count, 'translation')}.`];
  let leftOut = problems.length;
  let advice = '';
  if (force) leftOut -= doubtful;
  else if (doubtful > 0) advice = `; --force takes ${doubtful}`;
  if (leftOut > 0) sentences.push(`Left out ${counted(leftOut, 'row')}${advice}.`);
  if (outdated > 0) sentences.push(`Kept the mod's text for ${counted(outdated, 'row')} that nobody edited.`);
  return sentences.join(' ');
}
