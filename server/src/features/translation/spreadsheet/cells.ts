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

// A spreadsheet takes a CSV cell that starts with =, +, - or @ for a formula. An apostrophe before it, the guard,
// keeps it text. A text that looks guarded by itself gets one more, so that every cell comes back unchanged.

export const guardCell = (text: string): string => (/^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text);

const isGuarded = (text: string): boolean => /^'+[=+\-@\t\r]/.test(text);

/** A text cell is never a formula. But a workbook may have begun as CSV, so guards are removed from it too. */
export const guardWorkbookCell = (text: string): string => (isGuarded(text) ? `'${text}` : text);

export function textOf(cell: Cell = ''): string {
  if (cell instanceof Date) return textOfDate(cell);
  const text = String(cell);
  return isGuarded(text) ? text.slice(1) : text;
}

function textOfDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return 'a date';
  return date.toISOString().slice(0, 10);
}

export const isBlank = (cell: Cell | undefined): boolean => textOf(cell).trim() === '';
