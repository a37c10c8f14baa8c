import { readFileSync, statSync } from 'node:fs';
import { BadSheet, type Grid } from '../features/translation/spreadsheet/cells';
import { ColumnFinder, hasKeyColumn, NoHeader } from '../features/translation/spreadsheet/columns';
import { readCsv, writeCsv } from '../features/translation/spreadsheet/csv';
import { exportRows } from '../features/translation/spreadsheet/export';
import { workIn } from '../features/translation/spreadsheet/filledSheet';
import { readRows, type Row } from '../features/translation/spreadsheet/sheet';
import { EditRefusedError } from '../text/edit';
import type { Mod } from '../workspace/mod';
import { causeOf, statOf } from './disk';
import { writeSheetFile } from './outputFile';
import { decodeRows, likelyTextOf } from './sheetEncoding';

const MAX_MB = 50;
const ZIP_MARK = Buffer.from('PK\x03\x04');
/** Of .xls, and of an .xlsx that has a password. */
const COMPOUND_FILE_MARK = Buffer.from([0xd0, 0xcf, 0x11, 0xe0]);

const workbooks = (): Promise<typeof import('./workbook')> => import('./workbook');

/** The tabs of a workbook, or the bytes of CSV, whose encoding only the mod's texts can tell. */
export type SheetFile = { readonly tabs: readonly Grid[] } | { readonly bytes: Buffer };

/** Goes by the content, not by the name. */
export async function openSheet(path: string): Promise<SheetFile> {
  const bytes = bytesOf(path);
  const mark = bytes.subarray(0, 4);
  if (mark.equals(COMPOUND_FILE_MARK))
    throw new BadSheet('it is an .xls workbook, or has a password. Save it as .xlsx without one.');
  return mark.equals(ZIP_MARK) ? { tabs: await (await workbooks()).readWorkbook(bytes) } : { bytes };
}

function bytesOf(path: string): Buffer {
  try {
    if (statSync(path).size <= MAX_MB * 2 ** 20) return readFileSync(path);
  } catch (error) {
    throw new BadSheet(`it cannot be read: ${causeOf(error)}.`);
  }
  throw new BadSheet(`it is larger than ${MAX_MB} MB.`);
}

export function rowsOf(file: SheetFile, mod: Mod, locale: string, encoding?: string): Row[] {
  const finder = new ColumnFinder(mod, locale);
  return 'tabs' in file ? readRows(file.tabs, finder) : decodeRows(file.bytes, mod, finder, encoding);
}

/** Writes a workbook if the name ends in .xlsx, and CSV otherwise. Returns the number of rows. */
export async function exportSheet(path: string, mod: Mod, locale: string, onlyWork: boolean): Promise<number> {
  const rows = exportRows(mod, locale, onlyWork);
  const content = /\.xlsx$/i.test(path) ? await (await workbooks()).writeWorkbook(rows, locale) : writeCsv(rows);
  await refuseFilledSheet(path, mod, locale);
  writeSheetFile(path, content);
  return rows.length - 1;
}

async function refuseFilledSheet(path: string, mod: Mod, locale: string): Promise<void> {
  if (!hasContent(path)) return;
  let place: string | undefined;
  try {
    const file = await openSheet(path);
    const finder = { locale, isHeader: hasKeyColumn };
    place = workIn('tabs' in file ? file.tabs : [readCsv(likelyTextOf(file.bytes, locale), finder)], mod);
  } catch (error) {
    if (!(error instanceof BadSheet)) throw error;
    // Other kinds of file are refused by `writeSheetFile`.
    if (error instanceof NoHeader) return;
    throw new EditRefusedError(
      `${path} may be filled in, and cannot be checked: ${error.message} Choose another name.`,
    );
  }
  if (place !== undefined)
    throw new EditRefusedError(
      `${path} is filled in: ${place} has text that the mod lacks. Import it, or choose another name.`,
    );
}

/** Not so a device such as /dev/stdout, or a path that writing will complain of. */
function hasContent(path: string): boolean {
  const stats = statOf(path);
  return stats !== undefined && stats.isFile() && stats.size > 0;
}
