/** A workbook knows what kind of value each cell holds. CSV has only strings. */
export type Cell = string | number | boolean | Date;

/** A CSV file, or one tab of a workbook. */
export interface Grid {
  readonly rows: readonly (readonly Cell[])[];
  /** Only a workbook's tab has one. */
  readonly tab?: string;
  readonly isHidden?: boolean;
}

/** A sheet from which nothing can safely be taken. */
export class BadSheet extends Error {}

/** Excel's limit. */
export const MAX_CELL_LENGTH = 32_767;

// A spreadsheet takes a CSV cell that starts with one of these for a formula. An apostrophe before it keeps it text,
// and one more goes before text that starts that way by itself, so that every cell comes back unchanged.

export const guardCell = (text: string): string => (/^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text);

const isGuarded = (text: string): boolean => /^'+[=+\-@\t\r]/.test(text);

/** A text cell is never a formula. But a workbook may have begun as CSV, so guards are removed from it too. */
export const guardWorkbookCell = (text: string): string => (isGuarded(text) ? `'${text}` : text);

export function textOf(cell: Cell = ''): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? 'a date' : cell.toISOString().slice(0, 10);
  const text = String(cell);
  return isGuarded(text) ? text.slice(1) : text;
}

export const isBlank = (cell: Cell | undefined): boolean => textOf(cell).trim() === '';
