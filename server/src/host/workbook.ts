import {
  BadSheet,
  type Cell,
  type Grid,
  guardWorkbookCell,
  MAX_CELL_LENGTH,
} from '../features/translation/spreadsheet/cells';
import { EditRefusedError } from '../text/edit';
import { messageOf, quoted } from '../text/wording';
import { readXlsx, unzipSync, writeXlsx, zipSync } from './workbookLibraries';

/** 100,000 translations unpack to about half of this. */
const MAX_UNPACKED_MB = 100;
/** A limit on a tab's area, since the reader fills in every empty cell above and left of the last one. */
const MAX_CELLS = 10_000_000;

const MAX_TAB_NAME_LENGTH = 31;

const WORKBOOK_PART = 'xl/workbook.xml';
const EMPTY_TAB = '<worksheet><sheetData/></worksheet>';

/** Of key, source, translation, status, note and exported, in characters. */
const COLUMN_WIDTHS = [32, 60, 60, 10, 40, 22];
/** Without the text format, a spreadsheet would make a date or a formula of what is typed into an empty cell. */
const TEXT_CELL = { type: String, format: '@', wrap: true, alignVertical: 'top' } as const;
const HEADER_CELL = { ...TEXT_CELL, fontWeight: 'bold', backgroundColor: '#E7E6E6' } as const;

/** The first row is the header. */
export async function writeWorkbook(rows: readonly (readonly string[])[], tab: string): Promise<Buffer> {
  const [tooLong] = rows.find((cells) => cells.some((text) => text.length > MAX_CELL_LENGTH)) ?? [];
  if (tooLong !== undefined)
    throw new EditRefusedError(
      `${quoted(tooLong)} is longer than the ${MAX_CELL_LENGTH} characters of a cell. Export to CSV.`,
    );

  const data = rows.map((cells, index) => {
    const style = index === 0 ? HEADER_CELL : TEXT_CELL;
    return cells.map((text) => ({ ...style, value: escaped(guardWorkbookCell(text)) }));
  });
  const columns = COLUMN_WIDTHS.map((width) => ({ width }));
  const blob = await writeXlsx(data, {
    sheet: tab.slice(0, MAX_TAB_NAME_LENGTH),
    columns,
    stickyRowsCount: 1,
  }).toBlob();
  return Buffer.from(await blob.arrayBuffer());
}

/** The writer drops what XML cannot hold. ECMA-376, part 1, 22.9.2.19 has a notation for it. */
const escaped = (text: string): string =>
  text.replace(
    /_(?=x[\da-fA-F]{4})|(?![\t\n])[\p{Cc}\p{Cs}\ufdd0-\ufdef\ufffd-\uffff]/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

export async function readWorkbook(bytes: Buffer): Promise<Grid[]> {
  try {
    const parts = unpack(bytes);
    if (!(WORKBOOK_PART in parts)) throw new BadSheet('it is not an .xlsx workbook. Save it as one.');
    for (const [name, part] of Object.entries(parts)) parts[name] = Buffer.from(prepare(name, xmlOf(part)));
    const hidden = whichTabsAreHidden(xmlOf(parts[WORKBOOK_PART]));

    const archive = new Blob([zipSync(parts, { level: 0 })]);
    const tabs = await readXlsx(archive, { trim: false });
    // The library declares a date's value as `typeof Date`.
    return tabs.map(({ sheet, data }, index) => ({
      tab: sheet,
      isHidden: hidden[index] ?? false,
      rows: data.map((cells) => cells.map((cell) => (cell ?? '') as Cell)),
    }));
  } catch (error) {
    if (error instanceof BadSheet) throw error;
    throw new BadSheet(`the workbook is damaged, or in a rare form (${messageOf(error)}). Open it and save it again.`);
  }
}

/** An archive says how large its parts are, so one that is too large is refused before it is unpacked. */
function unpack(bytes: Buffer): Record<string, Uint8Array> {
  const isNeeded = ({ name }: { name: string }): boolean => /\.xml(\.rels)?$/.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter(part) {
      if (isNeeded(part)) total += part.originalSize;
      return false;
    },
  });
  if (total > MAX_UNPACKED_MB * 2 ** 20) throw new BadSheet(`it unpacks to more than ${MAX_UNPACKED_MB} MB.`);
  return unzipSync(bytes, { filter: isNeeded });
}

const xmlOf = (part: Uint8Array | undefined): string => Buffer.from(part ?? []).toString();

/** In the order of the tabs. */
function whichTabsAreHidden(workbook: string): boolean[] {
  const tags = workbook.match(/<(?:\w+:)?sheet\s[^<]*/g) ?? [];
  return tags.map((tag) => /\sstate=["'](hidden|veryHidden)/.test(tag));
}

/** Rewrites what the reader would misread or fail on. */
function prepare(name: string, xml: string): string {
  // The reader knows no tab that is only a chart. It gets an empty one in its place.
  if (name.endsWith('.rels')) return xml.replace(/\/chartsheet(?=["'])/g, '/worksheet');
  if (name.startsWith('xl/chartsheets/')) return EMPTY_TAB;

  // The reader skips CDATA sections.
  const plain = xml.replace(/<!\[CDATA\[([^]*?)\]\]>/g, (_, text: string) => escapeXml(text));
  if (!name.startsWith('xl/worksheets/')) return plain;
  refuseHugeTab(plain);
  // The reader gives an error value such as #NAME? as an empty cell. As a string, its row can be reported.
  return plain.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g, '$1str');
}

const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Captures the column's letters, which a row lacks, and the row's number. */
const CELL_OR_ROW_TAG = /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)[^<>]*>/g;

function refuseHugeTab(xml: string): void {
  let lastRow = 0;
  let lastColumn = 0;
  for (const [tag, letters = '', digits] of xml.matchAll(CELL_OR_ROW_TAG)) {
    const row = Number(digits);
    // Empty cells and rows cost little, unless their number is absurd.
    const isAbsurd = row > MAX_CELLS;
    const isEmpty = tag.endsWith('/>');
    if (isEmpty && !isAbsurd) continue;
    const isCell = letters !== '';
    if (isCell || isAbsurd) lastRow = Math.max(lastRow, row);
    lastColumn = Math.max(lastColumn, columnNumberOf(letters), 1);
  }
  if (lastRow * lastColumn > MAX_CELLS)
    throw new BadSheet(`a tab has ${lastRow} rows and ${lastColumn} columns. Delete what lies outside the table.`);
}

/** A is 1, and AA is 27. */
const columnNumberOf = (letters: string): number =>
  letters.split('').reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
