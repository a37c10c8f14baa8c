import { listed, quoted } from '../../../text/wording';
import { BadSheet, type Cell, type Grid, isBlank, textOf } from './cells';
import { type ColumnFinder, type Columns, NoHeader } from './columns';
import { cutRowTest } from './cutRows';
import { Naming } from './languages';
import { isStampOf, readStamp, type Stamp, STAMP_VERSION } from './stamp';

export interface Row {
  /** As a spreadsheet counts, from 1. */
  readonly number: number;
  readonly key: string;
  /** Absent if the sheet has no such column. */
  readonly source: string | undefined;
  readonly translation: string;
  /** What the translation's cell holds. CSV does not say. */
  readonly kind: 'text' | 'number' | 'truth value' | 'date' | 'unknown';
  readonly isCut: boolean;
  /** Absent if the sheet was made by hand, or has no such column. */
  readonly stamp: Stamp | undefined;
}

/** The rows that have a translation. The header may be below a title, and have its columns in any order. */
export function readRows(grids: readonly Grid[], finder: ColumnFinder): Row[] {
  const grid = chooseGrid(grids, finder);
  const headerAt = grid.rows.findIndex((cells) => finder.isHeader(cells));
  const header = grid.rows[headerAt] ?? [];
  const columns = finder.columnsOf(header, headerAt + 1);
  const isHeaderAgain = (cells: readonly Cell[]): boolean =>
    finder.isHeader(cells) && textOf(cells[columns.key]).trim() === textOf(header[columns.key]).trim();
  const body = [...grid.rows.entries()].filter(
    ([index, cells]) => index > headerAt && !cells.every(isBlank) && !isHeaderAgain(cells),
  );
  const bodyCells = body.map(([, cells]) => cells);
  const textColumn = chooseTextColumn(bodyCells, columns, finder.locale);
  const isCut = cutRowTest(header, bodyCells, columns, textColumn);

  const rows = new Map<string, Row>();
  for (const [index, cells] of body) {
    const stamp = readStamp(textOf(cells[columns.exported]));
    const row: Row = {
      number: index + 1,
      key: textOf(cells[columns.key]),
      source: columns.source < 0 ? undefined : textOf(cells[columns.source]),
      translation: textOf(cells[textColumn]),
      kind: grid.tab === undefined ? 'unknown' : kindOf(cells[textColumn]),
      isCut: isCut(cells),
      stamp: stamp && isStampOf(stamp, finder.locale) ? stamp : undefined,
    };
    if (isBlank(row.translation) && !row.isCut) continue;
    if (isBlank(row.key)) throw new BadSheet(`row ${row.number}: it has a translation but no key.`);
    const earlier = rows.get(row.key);
    if (earlier && earlier.translation !== row.translation)
      throw new BadSheet(`row ${row.number}: ${quoted(row.key)} has another translation in row ${earlier.number}.`);
    rows.set(row.key, row);
  }
  return [...rows.values()];
}

/** How Excel, LibreOffice and Google Sheets name the copy of a tab: "de (2)", "de_2" and "Copy of de". */
const MARK_OF_COPY = / \(\d+\)$|_\d$|^Copy of /;

/** The tab that is named after the language, or else the only one that has a header. */
function chooseGrid(grids: readonly Grid[], finder: ColumnFinder): Grid {
  const usable = grids.filter(({ rows }) => rows.some((cells) => finder.isHeader(cells)));
  const named = usable.filter(({ tab = '' }) => finder.naming(tab.replace(MARK_OF_COPY, '')) !== Naming.None);
  const candidates = named.length > 0 ? named : usable;
  const [grid] = candidates;
  if (!grid) throw new NoHeader(finder.locale);
  if (candidates.length > 1) {
    const tabs = listed(candidates.map(titleOf));
    throw new BadSheet(`the tabs ${tabs} have translations. Name only the right one ${finder.locale}.`);
  }
  const shown = usable.find(({ isHidden }) => !isHidden);
  if (grid.isHidden && shown)
    throw new BadSheet(
      `the tab ${titleOf(grid)} is hidden, and ${titleOf(shown)} has translations too. Show it, or delete it.`,
    );
  return grid;
}

const titleOf = ({ tab = '' }: Grid): string => quoted(tab);

/** The column `translation`, unless it was exported for another locale. Else the one named after the language. */
function chooseTextColumn(rows: readonly (readonly Cell[])[], columns: Columns, locale: string): number {
  const stamps = rows.map((cells) => readStamp(textOf(cells[columns.exported]))).filter((stamp) => stamp !== undefined);
  if (stamps.some(({ version }) => version > STAMP_VERSION))
    throw new BadSheet('it was exported by a newer version of Modlang.');
  const foreign = stamps.find((stamp) => !isStampOf(stamp, locale));
  if (columns.translation >= 0 && !foreign) return columns.translation;
  if (columns.language >= 0) return columns.language;
  throw new BadSheet(
    `it was exported for ${foreign?.locale ?? ''}, not ${locale}. If its texts are ${locale} now, delete its column "exported".`,
  );
}

function kindOf(cell: Cell | undefined): Row['kind'] {
  if (cell instanceof Date) return 'date';
  if (typeof cell === 'boolean') return 'truth value';
  return typeof cell === 'number' ? 'number' : 'text';
}
