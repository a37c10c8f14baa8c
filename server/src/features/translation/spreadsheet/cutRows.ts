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
    if (!cells.slice(header.length).every(isBlank)) return true;
    const hasStatus = !isBlank(cells[columns.status]);
    if (hasStatus && isPushedOn(cells, columns.status, (cell) => STATUSES.includes(headingOf(cell)))) return true;
    if (isPushedOn(cells, columns.exported, (cell) => readStamp(textOf(cell)) !== undefined)) return true;
    if (isBlank(cells[next]) || STATUSES.includes(headingOf(cells[next] ?? ''))) return false;
    if (cells.length > header.length && !isEven) return true;
    const continuesSentence = textOf(cells[next]).startsWith(' ') && !textOf(cells[textColumn]).startsWith(' ');
    return continuesSentence && (isNextFree || cells.length !== header.length);
  };
}

/** Whether what belongs into a column stands further right instead. */
const isPushedOn = (cells: readonly Cell[], column: number, belongs: (cell: Cell) => boolean): boolean =>
  column >= 0 && !belongs(cells[column] ?? '') && cells.slice(column + 1).some(belongs);
