import { countBefore } from '../../text/collections';
import type { OffsetMap, Span } from '../../text/span';
import type { SyntaxError } from '../tree';

const ESCAPES = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
const ESCAPE = /\\(u[0-9a-fA-F]{4}|[^]?)/g;

const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;

/** Decodes the inside of a string that starts at `offset`. A bad escape is reported and kept as typed. */
export function unescape(raw: string, offset: number, report: (error: SyntaxError) => void): string {
  if (!raw.includes('\\')) return raw;
  if (!raw.includes('\\u')) {
    const plain = asPlainJson(raw);
    if (plain !== undefined) return plain;
  }
  const decoded = raw.replace(ESCAPE, (escape, code: string, index: number) => {
    const character = decodeEscape(code);
    if (character !== undefined) return character;
    const start = offset + index;
    report({ start, end: start + escape.length, message: explainBadEscape(code) });
    return escape;
  });
  return decoded.replace(LONE_SURROGATE, '\ufffd');
}

/** The character for what follows a backslash, such as `n` or `u00e9`. Undefined if that is no valid escape. */
function decodeEscape(code: string): string | undefined {
  if (code.length > 1) return String.fromCharCode(parseInt(code.slice(1), 16));
  if (/["'\\/]/.test(code)) return code;
  return ESCAPES.get(code);
}

function explainBadEscape(code: string): string {
  if (code === 'u') return '\\u needs four hexadecimal digits.';
  return 'This is not a known escape. Write \\\\ for a backslash.';
}

/** Fast path: decodes with `JSON.parse`. Undefined if the string is not standard JSON. */
function asPlainJson(raw: string): string | undefined {
  try {
    return JSON.parse(`"${raw}"`) as string;
  } catch {
    return undefined;
  }
}

/** Maps each index in a decoded string to its offset in `text`. The span `value` includes the quotes. */
export function offsetsInQuoted(text: string, value: Span): OffsetMap {
  const first = value.start + 1;
  const { end } = value;
  const raw = text.slice(first, end);
  if (!raw.includes('\\')) return (index) => Math.min(first + index, end);

  // The index of each escape in the decoded text, and by how much the source is longer after so many escapes.
  const indexes: number[] = [];
  const growths = [0];
  let growth = 0;
  let backslash = raw.indexOf('\\');
  while (backslash >= 0) {
    const length = raw[backslash + 1] === 'u' ? '\\u0000'.length : '\\n'.length;
    indexes.push(backslash - growth);
    growth += length - 1;
    growths.push(growth);
    backslash = raw.indexOf('\\', backslash + length);
  }
  return (index) => {
    const escapesBefore = countBefore(indexes, (escapeIndex) => escapeIndex < index);
    return Math.min(first + index + (growths[escapesBefore] ?? 0), end);
  };
}

/** Between single quotes, a double quote needs no escape and a single one does. */
const IN_SINGLE_QUOTES = new Map([
  ['\\"', '"'],
  ["'", "\\'"],
]);

/** Escapes text for the inside of a string with the given quote. */
export function escape(text: string, quote = '"'): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  if (quote !== "'") return escaped;
  return escaped.replace(/\\.|'/g, (found) => IN_SINGLE_QUOTES.get(found) ?? found);
}

export function quote(text: string, like = '"'): string {
  const mark = like.startsWith("'") ? "'" : '"';
  return mark + escape(text, mark) + mark;
}
