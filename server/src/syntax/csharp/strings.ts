import { isLineBreak } from '../../text/lines';

/** How a string literal is delimited. */
export interface StringForm {
  /** The length of `"`, `$@"` or `$$"""`. */
  readonly openerLength: number;
  readonly closer: string;
  /** How many braces open a hole; 0 without interpolation. */
  readonly dollars: number;
  readonly escapes: 'backslash' | 'verbatim' | 'raw';
}

const PLAIN: StringForm = { openerLength: 1, closer: '"', dollars: 0, escapes: 'backslash' };
const OPENER = /(@?)(\${0,32})(@?)("+)/y;

export function stringFormAt(text: string, offset: number): StringForm | undefined {
  if (text[offset] === '"' && text[offset + 1] !== '"') return PLAIN;
  OPENER.lastIndex = offset;
  const match = OPENER.exec(text);
  if (!match) return undefined;
  const [found, atBefore, dollarSigns = '', atAfter, quotes = ''] = match;
  let escapes: StringForm['escapes'] = 'backslash';
  if (atBefore || atAfter) escapes = 'verbatim';
  else if (quotes.length >= 3) escapes = 'raw';

  const closer = escapes === 'raw' ? quotes : '"';
  const prefixLength = found.length - quotes.length;
  return { openerLength: prefixLength + closer.length, closer, dollars: dollarSigns.length, escapes };
}

/** Where a run of literal text ends: at the closer, at a hole, or where the string should have been closed. */
export function endOfText(text: string, from: number, { closer, dollars, escapes }: StringForm): number {
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      if (escapes === 'verbatim' && text[at + 1] === '"') at++;
      else if (text.startsWith(closer, at)) return at;
    } else if (character === '{' && dollars > 0) {
      let braces = 1;
      while (text[at + braces] === '{') braces++;
      const opensHole = escapes === 'raw' ? braces >= dollars : braces % 2 === 1;
      if (opensHole) return at + braces - dollars;
      at += braces - 1;
    } else if (escapes === 'backslash') {
      if (isLineBreak(text.charCodeAt(at))) return at;
      if (character === '\\' && !isLineBreak(text.charCodeAt(at + 1))) at++;
    }
  }
  return text.length;
}

const ESCAPES = new Map(
  Object.entries({ 0: '\0', a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

const ESCAPE = /\\(u[\da-fA-F]{4}|x[\da-fA-F]{1,4}|U000[\da-fA-F]{5}|.)/g;

type Escaping = Pick<StringForm, 'dollars' | 'escapes'>;

export function decodeText(raw: string, { dollars, escapes }: Escaping): string {
  if (escapes === 'raw') return withoutRawIndent(raw);
  let text = raw;
  if (dollars > 0) text = text.replace(/\{\{|\}\}/g, (braces) => braces.charAt(0));
  if (escapes === 'verbatim') return text.replaceAll('""', '"');
  return text.replace(ESCAPE, (_escape, code: string) => decodeEscape(code));
}

/** The character for what follows a backslash, such as `n` or `u00e9`. */
function decodeEscape(code: string): string {
  if (code.length > 1) return String.fromCodePoint(parseInt(code.slice(1), 16));
  return ESCAPES.get(code) ?? code;
}

function withoutRawIndent(raw: string): string {
  const [, body, indent = ''] = /^[ \t]*\r?\n([^]*?)\r?\n([ \t]*)$/.exec(raw) ?? [];
  return body?.replace(new RegExp(`^${indent}`, 'gm'), '') ?? raw;
}

/** Escapes text for the inside of a literal. */
export function escapeText(text: string, { dollars, escapes }: Escaping): string {
  if (escapes === 'raw') return text;
  const escaped = escapes === 'verbatim' ? text.replaceAll('"', '""') : JSON.stringify(text).slice(1, -1);
  if (dollars === 0) return escaped;
  return escaped.replace(/[{}]/g, '$&$&');
}
