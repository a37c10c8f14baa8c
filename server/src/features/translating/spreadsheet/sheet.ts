import { type Options, parse } from 'csv-parse/sync';
import { messageOf, quoted } from '../../../text/wording';
import { unguardCell } from './cells';

export interface Row {
  /** As a spreadsheet counts, from 1. */
  readonly number: number;
  readonly key: string;
  /** Absent if the sheet has no such column. */
  readonly source: string | undefined;
  readonly translation: string;
}

/** A sheet from which nothing can safely be taken. */
export class BadSheet extends Error {}

const DELIMITERS = [',', ';', '\t'];
const LAST_HEADER_ROW = 30;

const headingOf = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .toLowerCase();
const isHeader = (cells: readonly string[]): boolean =>
  ['key', 'translation'].every((name) => cells.map(headingOf).includes(name));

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
    if (options.to === undefined)
      throw new BadSheet(
        `row ${records.length + 1}: ${/quote/i.test(messageOf(error)) ? 'a quote is never closed' : messageOf(error)}.`,
      );
  }
  return records;
}

/** Reads CSV as spreadsheets save it: with any usual delimiter, a title above the header, and columns in any order. */
export function readSheet(text: string): Row[] {
  const headerWith = (delimiter: string): string[] | undefined =>
    recordsOf(text, { delimiter, to: LAST_HEADER_ROW }).find(isHeader);
  const delimiter = DELIMITERS.find(headerWith);
  if (delimiter === undefined)
    throw new BadSheet(
      `row 1: ${text.trim() === '' ? 'the file is empty' : 'there is no header row with the columns key and translation'}.`,
    );
  // A space after each delimiter of the header is the file's style, and no part of the texts.
  const ltrim =
    delimiter !== '\t' &&
    headerWith(delimiter)
      ?.slice(1)
      .every((cell) => cell.startsWith(' '));
  const records = recordsOf(text, { delimiter, ltrim });
  const headerAt = records.findIndex(isHeader);
  const headings = records[headerAt]?.map(headingOf) ?? [];
  const repeated = ['key', 'source', 'translation'].find(
    (name) => headings.indexOf(name) !== headings.lastIndexOf(name),
  );
  if (repeated) throw new BadSheet(`row ${headerAt + 1}: there are two columns named ${repeated}.`);

  const rows = new Map<string, Row>();
  for (const [index, cells] of records.entries()) {
    if (index <= headerAt || isHeader(cells) || cells.every((cell) => cell.trim() === '')) continue;
    const cellOf = (name: string): string | undefined =>
      headings.includes(name) ? unguardCell(cells[headings.indexOf(name)] ?? '') : undefined;
    const row = {
      number: index + 1,
      key: cellOf('key') ?? '',
      source: cellOf('source'),
      translation: cellOf('translation') ?? '',
    };
    const fail = (cause: string): never => {
      throw new BadSheet(`row ${row.number}: ${cause}.`);
    };
    if (cells.slice(headings.length).some((cell) => cell.trim() !== ''))
      fail(`it has more cells than the header, as when a text with ${quoted(delimiter)} in it has no quotes`);
    if (row.translation.trim() === '') continue;
    if (row.key.trim() === '') fail('it has a translation but no key');
    const earlier = rows.get(row.key);
    if (earlier && earlier.translation !== row.translation)
      fail(`${quoted(row.key)} has another translation in row ${earlier.number}`);
    rows.set(row.key, row);
  }
  return [...rows.values()];
}
