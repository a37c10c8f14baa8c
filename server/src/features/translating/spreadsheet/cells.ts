// A spreadsheet takes a cell that starts with one of these for a formula. An apostrophe before it keeps it text,
// and one more goes before text that starts that way by itself, so that every cell comes back unchanged.

export const guardCell = (text: string): string => (/^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text);

export const unguardCell = (cell: string): string => (/^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell);
