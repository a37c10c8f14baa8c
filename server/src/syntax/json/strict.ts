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
    if (kind === 'word' && token.kind === ':') strict = strictName(source);
    else if (kind === 'word') strict = strictLiteral(source);
    if (kind === ',' && !isTypedAfter) strict = strictComma(before, token.kind);
    if (strict !== source) edits.push({ start, end, text: strict });

    edits.push(...plainSpace(text, { start: end, end: token.start }));
    before = kind;
  }
  return edits;
}

const ignore = (): void => undefined;

function plainSpace(text: string, gap: Span): TextEdit[] {
  const typed = textOf(text, gap);
  const plain = typed.replace(UNUSUAL_SPACE, ' ');
  if (plain === typed) return [];
  return [replaceSpan(gap, plain)];
}

const strictName = (word: string): string => (BARE_NAME.test(word) ? `"${word}"` : word);

function strictString(source: string): string {
  const isStrict = source.startsWith('"') && !/\\'|\p{Cc}/u.test(source);
  if (isStrict) return source;
  return JSON.stringify(unescape(source.slice(1, -1), 0, ignore));
}

function strictLiteral(word: string): string {
  const literal = literalOf(word);
  if (!literal || STRICT_LITERAL.test(word)) return word;
  if (OCTAL.test(word)) return strictNumber(parseInt(word, 8));
  return strictNumber(Number(literal.value));
}

/** Standard JSON has no `NaN` and no `Infinity`. */
function strictNumber(value: number): string {
  return Number.isFinite(value) ? String(value) : '0';
}

/** Fills a hole in an array with `null`, and blanks out a comma before a closing bracket. */
function strictComma(before: TokenKind | undefined, after: TokenKind): string {
  const followsHole = before === '[' || before === ',';
  const isTrailing = after === '}' || after === ']';
  const comma = isTrailing ? ' ' : ',';
  if (followsHole) return `null${comma}`;
  return comma;
}
