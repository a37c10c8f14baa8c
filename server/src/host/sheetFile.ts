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
import { isWorkbookName, writeSheetFile } from './outputFile';
import { decodeRows, likelyTextOf } from './sheetEncoding';
import { isCompoundFile, isZip } from './signatures';

const MAX_SHEET_MB = 50;

/** The workbook libraries are large, so they are loaded only when needed. */
const loadWorkbookCode = (): Promise<typeof import('./workbook')> => import('./workbook');

/** The tabs of a workbook, or the bytes of CSV, whose encoding only the mod's texts can tell. */
export type SheetFile = { readonly tabs: readonly Grid[] } | { readonly bytes: Buffer };

/** Tells a workbook from CSV by the file's content, not by its name. */
export async function openSheet(path: string): Promise<SheetFile> {
  const bytes = bytesOf(path);
  if (isCompoundFile(bytes))
    throw new BadSheet('it is an .xls workbook, or has a password. Save it as .xlsx without one.');
  if (!isZip(bytes)) return { bytes };
  const { readWorkbook } = await loadWorkbookCode();
  return { tabs: await readWorkbook(bytes) };
}

function bytesOf(path: string): Buffer {
  try {
    if (statSync(path).size <= MAX_SHEET_MB * 2 ** 20) return readFileSync(path);
  } catch (error) {
    throw new BadSheet(`it cannot be read: ${causeOf(error)}.`);
  }
  throw new BadSheet(`it is larger than ${MAX_SHEET_MB} MB.`);
}

export function rowsOf(file: SheetFile, mod: Mod, locale: string, encoding?: string): Row[] {
  const finder = new ColumnFinder(mod, locale);
  if ('tabs' in file) return readRows(file.tabs, finder);
  return decodeRows(file.bytes, mod, finder, encoding);
}

/** Writes a workbook if the name ends in .xlsx, and CSV otherwise. Returns the number of rows. */
export async function exportSheet(path: string, mod: Mod, locale: string, onlyWork: boolean): Promise<number> {
  const rows = exportRows(mod, locale, onlyWork);
  const content = await contentFor(path, rows, locale);
  await refuseFilledSheet(path, mod, locale);
  writeSheetFile(path, content);
  return rows.length - 1;
}

async function contentFor(path: string, rows: readonly string[][], locale: string): Promise<string | Buffer> {
  if (!isWorkbookName(path)) return writeCsv(rows);
  const { writeWorkbook } = await loadWorkbookCode();
  return writeWorkbook(rows, locale);
}

async function refuseFilledSheet(path: string, mod: Mod, locale: string): Promise<void> {
  if (!hasContent(path)) return;
  let place: string | undefined;
  try {
    const file = await openSheet(path);
    place = workIn(gridsOf(file, locale), mod);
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

function gridsOf(file: SheetFile, locale: string): readonly Grid[] {
  if ('tabs' in file) return file.tabs;
  const text = likelyTextOf(file.bytes, locale);
  return [readCsv(text, { locale, isHeader: hasKeyColumn })];
}

/** False for an empty or missing file, and for a device such as /dev/stdout. */
function hasContent(path: string): boolean {
  const stats = statOf(path);
  return stats !== undefined && stats.isFile() && stats.size > 0;
}
