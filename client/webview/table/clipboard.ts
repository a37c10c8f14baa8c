// Cells as spreadsheets put them on the clipboard: tabs between them, and a line for each row.

const SEPARATOR = /[\t\n]/;
const QUOTED_CELL = /"((?:[^"]|"")*)"(?=[\t\n]|$)/y;
const PLAIN_CELL = /[^\t\n]*/y;

export function toClipboard(text: string): string {
  if (!SEPARATOR.test(text)) return text;
  return `"${text.replaceAll('"', '""')}"`;
}

export function fromClipboard(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [];
  let row: string[] = [];
  for (let at = 0; at <= text.length;) {
    const { value, length } = cellAt(text, at);
    row.push(value);
    at += length;
    if (text[at] !== '\t') {
      rows.push(row);
      row = [];
    }
    at++;
  }
  return rows;
}

function cellAt(text: string, at: number): { value: string; length: number } {
  QUOTED_CELL.lastIndex = at;
  PLAIN_CELL.lastIndex = at;
  const [whole = '', inside = ''] = QUOTED_CELL.exec(text) ?? [];
  // Quotes that guard no separator belong to the text, as in a line of dialogue.
  if (SEPARATOR.test(inside)) return { value: inside.replaceAll('""', '"'), length: whole.length };
  const value = PLAIN_CELL.exec(text)?.[0] ?? '';
  return { value, length: value.length };
}
