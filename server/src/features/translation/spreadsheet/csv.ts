import { type Options, parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { messageOf } from '../../../text/wording';
import { BadSheet, type Grid, guardCell } from './cells';
import { type ColumnFinder, NoHeader } from './columns';

const DELIMITERS = [',', ';', '\t'];
const MAX_HEADER_ROW = 30;

/** Writes CSV with the byte order mark that Excel needs in order to read UTF-8. */
export function writeCsv(rows: readonly (readonly string[])[]): string {
  const guarded = rows.map((cells) => cells.map(guardCell));
  return stringify(guarded, { bom: true, record_delimiter: 'windows', quoted_match: /[\r\n;\t]|^\s|\s$/ });
}

/** Reads CSV as spreadsheets save it, with whichever usual delimiter gives a header. */
export function readCsv(text: string, finder: Pick<ColumnFinder, 'isHeader' | 'locale'>): Grid {
  if (text.trim() === '') throw new BadSheet('row 1: the file is empty.');
  for (const delimiter of DELIMITERS) {
    const firstRows = recordsOf(text, { delimiter, to: MAX_HEADER_ROW });
    const header = firstRows.find((cells) => cells.length > 1 && finder.isHeader(cells));
    if (!header) continue;
    // A space after each delimiter of the header is the file's style, and no part of the texts.
    const ltrim = delimiter !== '\t' && header.slice(1).every((cell) => cell.startsWith(' '));
    return { rows: recordsOf(text, { delimiter, ltrim }) };
  }
  throw new NoHeader(finder.locale);
}

function recordsOf(text: string, options: Pick<Options, 'delimiter' | 'to' | 'ltrim'>): string[][] {
  const records: string[][] = [];
  try {
    parse(text, {
      ...options,
      relax_column_count: true,
      relax_quotes: true,
      record_delimiter: ['\r\n', '\n', '\r'],
      on_record: (record: string[]) => void records.push(record),
    });
  } catch (error) {
    // While the delimiter is only being tried, the rows before a failure are enough.
    if (options.to !== undefined) return records;
    const message = messageOf(error);
    const cause = /quote/i.test(message) ? 'a quote is never closed' : message;
    throw new BadSheet(`row ${records.length + 1}: ${cause}.`);
  }
  return records;
}
