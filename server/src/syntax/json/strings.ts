import type { OffsetMap, Span } from '../../text/span';
import type { SyntaxError } from '../tree';

const ESCAPES = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
const ESCAPE = /\\(u[0-9a-fA-F]{4}|[^]?)/g;

const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;

/** Decodes the inside of a string that starts at `offset`. A bad escape is reported and kept as typed. */
export function unescape(raw: string, offset: number, report: (error: SyntaxError) => void): string {
  if (!raw.includes('\\')) return raw;
  const plain = raw.includes('\\u') ? undefined : asPlainJson(raw);
  if (plain !== undefined) return plain;
  const decoded = raw.replace(ESCAPE, (escape, code: string, index: number) => {
    if (code.length === 5) return String.fromCharCode(parseInt(code.slice(1), 16));
    const character = ESCAPES.get(code) ?? (/["'\\/]/.test(code) ? code : undefined);
    if (character !== undefined) return character;
    const message =
      code === 'u' ? '\\u needs four hexadecimal digits.' : 'This is not a known escape. Write \\\\ for a backslash.';
    report({ start: offset + index, end: offset + index + escape.length, message });
    return escape;
  });
  return decoded.replace(LONE_SURROGATE, '\ufffd');
}

/** Most strings are, and the built-in parser is faster. */
function asPlainJson(raw: string): string | undefined {
  try {
    return JSON.parse(`"${raw}"`) as string;
  } catch {
    return undefined;
  }
}

/** For a quoted string, `value` including its quotes. */
export function offsetsInQuoted(text: string, value: Span): OffsetMap {
  const first = value.start + 1;
  if (!text.slice(first, value.end).includes('\\')) return (index) => Math.min(first + index, value.end);

  const offsets: number[] = [];
  for (let offset = first; offset < value.end; offset++) {
    offsets.push(offset);
    if (text[offset] === '\\') offset += text[offset + 1] === 'u' ? 5 : 1;
  }
  return (index) => offsets[index] ?? value.end;
}

/** Escapes text for the inside of a string with the given quote. */
export function escape(text: string, quote = '"'): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return quote === "'" ? escaped.replace(/\\.|'/g, (found) => ({ '\\"': '"', "'": "\\'" })[found] ?? found) : escaped;
}

export function quote(text: string, like = '"'): string {
  const mark = like.startsWith("'") ? "'" : '"';
  return mark + escape(text, mark) + mark;
}
