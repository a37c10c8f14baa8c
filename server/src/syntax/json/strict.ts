import { replaceSpan, type TextEdit } from '../../text/edit';
import { type Span, textOf } from '../../text/span';
import { Scanner, type TokenKind } from './scanner';
import { unescape } from './strings';
import { BARE_NAME, literalOf } from './words';

const STRICT_LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
const OCTAL = /^0\d+$/;
const UNUSUAL_SPACE = /[^\S \t\r\n]|\u0085/g;

/**
 * The edits, in order, that make standard JSON with comments out of the games' dialect. What is half typed stays as it
 * is. So does a last comma before `cursor`, since an entry is about to be typed there.
 */
export function strictEdits(text: string, cursor?: number): TextEdit[] {
  const token = new Scanner(text, ignore);
  token.advance();
  const edits = plainSpace(text, { start: 0, end: token.start });
  let before: TokenKind | undefined;
  while (token.kind !== 'end') {
    const { kind, start, end } = token;
    token.advance();
    const source = text.slice(start, end);
    const isTypedAfter = cursor !== undefined && end <= cursor && cursor <= token.start;

    let strict = source;
    if (kind === 'string') strict = strictString(source);
    if (kind === 'word') strict = token.kind === ':' ? strictName(source) : strictLiteral(source);
    if (kind === ',' && !isTypedAfter) strict = strictComma(before, token.kind);
    if (strict !== source) edits.push({ start, end, text: strict });

    edits.push(...plainSpace(text, { start: end, end: token.start }));
    before = kind;
  }
  return edits;
}

const ignore = (): void => undefined;

function plainSpace(text: string, gap: Span): TextEdit[] {
  const space = textOf(text, gap).replace(UNUSUAL_SPACE, ' ');
  return space === textOf(text, gap) ? [] : [replaceSpan(gap, space)];
}

const strictName = (word: string): string => (BARE_NAME.test(word) ? `"${word}"` : word);

function strictString(source: string): string {
  const isStrict = source.startsWith('"') && !/\\'|\p{Cc}/u.test(source);
  return isStrict ? source : JSON.stringify(unescape(source.slice(1, -1), 0, ignore));
}

function strictLiteral(word: string): string {
  const literal = literalOf(word);
  if (!literal || STRICT_LITERAL.test(word)) return word;
  const value = OCTAL.test(word) ? parseInt(word, 8) : Number(literal.value);
  return Number.isFinite(value) ? String(value) : '0';
}

function strictComma(before: TokenKind | undefined, after: TokenKind): string {
  const hole = before === '[' || before === ',' ? 'null' : '';
  return hole + (after === '}' || after === ']' ? ' ' : ',');
}
