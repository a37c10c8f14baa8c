import { type Cell, isBlank, textOf } from './cells';
import { type Columns, headingOf, STATUSES } from './columns';
import { readStamp } from './stamp';

/** Makes a test for a row in which a comma without quotes cut a text, and pushed the rest into the next cells. */
export function cutRowTest(
  header: readonly Cell[],
  rows: readonly (readonly Cell[])[],
  columns: Columns,
  textColumn: number,
): (cells: readonly Cell[]) => boolean {
  // Some programs end every row but the header with a delimiter.
  const isEven = rows.length > 1 && rows.every((cells) => cells.length === rows[0]?.length);
  const next = textColumn + 1;
  const isNextFree = next === columns.status || isBlank(header[next]);

  return (cells) => {
    const runsPastHeader = !cells.slice(header.length).every(isBlank);
    if (runsPastHeader) return true;
    const hasStatus = !isBlank(cells[columns.status]);
    if (hasStatus && isPushedOn(cells, columns.status, isStatus)) return true;
    if (isPushedOn(cells, columns.exported, isStamp)) return true;
    if (isBlank(cells[next]) || isStatus(cells[next] ?? '')) return false;
    if (cells.length > header.length && !isEven) return true;
    const continuesSentence = textOf(cells[next]).startsWith(' ') && !textOf(cells[textColumn]).startsWith(' ');
    return continuesSentence && (isNextFree || cells.length !== header.length);
  };
}

const isStatus = (cell: Cell): boolean => STATUSES.includes(headingOf(cell));
const isStamp = (cell: Cell): boolean => readStamp(textOf(cell)) !== undefined;

/** Whether what belongs into a column stands further right instead. */
const isPushedOn = (cells: readonly Cell[], column: number, belongs: (cell: Cell) => boolean): boolean =>
  column >= 0 && !belongs(cells[column] ?? '') && cells.slice(column + 1).some(belongs);
