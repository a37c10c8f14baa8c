import type { OffsetMap, Span } from '../../text/span';
import { offsetsInQuoted, quote } from '../json/strings';

export const TRIPLE = "'''";

/** The end of the line at `offset`. In Hjson, only a line feed ends a line. */
export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

const columnAt = (text: string, offset: number): number => offset - (text.lastIndexOf('\n', offset) + 1);

const isBlank = (character: string | undefined): boolean =>
  character === ' ' || character === '\t' || character === '\r';

/** The offset of the quote that closes the string at `start`, or else the end of its line. */
export function endOfQuotedText(text: string, start: number): number {
  const mark = text[start];
  let end = start + 1;
  while (end < text.length && text[end] !== mark && text[end] !== '\n' && text[end] !== '\r') {
    const isEscape = text[end] === '\\' && /[^\r\n]/.test(text.charAt(end + 1));
    if (isEscape) end++;
    end++;
  }
  return end;
}

/** The lines of the `'''` string from `start` to its closer at `close`: with line breaks, but without indentation. */
export function linesOfBlock(text: string, start: number, close: number): Span[] {
  const indent = columnAt(text, start);
  const lines: Span[] = [];
  let offset = start + TRIPLE.length;
  while (isBlank(text[offset])) offset++;

  for (let isFirst = true; ; isFirst = false) {
    const lineEnd = Math.min(endOfLine(text, offset), close);
    const end = Math.min(lineEnd + 1, close);
    const isBreakAfterOpener = isFirst && text[offset] === '\n';
    if (end > offset && !isBreakAfterOpener) lines.push({ start: offset, end });
    if (lineEnd === close) return lines;

    offset = lineEnd + 1;
    while (offset <= lineEnd + indent && isBlank(text[offset])) offset++;
  }
}

export function offsetsInValue(text: string, value: Span): OffsetMap {
  if (text.startsWith(TRIPLE, value.start)) return offsetsInBlock(text, value);
  const isQuoted = /^(["'])(?:\\.|(?!\1)[^\\])*\1$/.test(text.slice(value.start, value.end));
  if (isQuoted) return offsetsInQuoted(text, value);
  return (index) => Math.min(value.start + index, value.end);
}

function offsetsInBlock(text: string, value: Span): OffsetMap {
  const close = value.end - TRIPLE.length;
  const offsets: number[] = [];
  for (const { start, end } of linesOfBlock(text, value.start, close)) {
    for (let offset = start; offset < end; offset++) if (text[offset] !== '\r') offsets.push(offset);
  }
  return (index) => offsets[index] ?? close;
}

/** A quoteless value ends early where what has been read so far is a literal. The number forms are Hjson for .NET's. */
const LITERAL =
  /(true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|(?:-|-?(?:0|[1-9]\d*)(?:\.\d+)?[eE][+-]?)(?=[ \t]))[ \t\r]*(?=[,}\]#\n]|\/[/*]|$)/y;

export function literalAt(text: string, offset: number): string | undefined {
  LITERAL.lastIndex = offset;
  return LITERAL.exec(text)?.[1];
}

const STARTS_WITH_QUOTE = /^["']/;
const NAME_NEEDS_QUOTES = /^$|^["'#]|^\/[/*]|[\s{}[\],:]/;
const TEXT_NEEDS_QUOTES = /^$|^[\s"'#{}[\],:]|^\/[/*]|[\s\u0085]$|\p{Cc}/u;

export function writeName(name: string, like = ''): string {
  if (STARTS_WITH_QUOTE.test(like) || NAME_NEEDS_QUOTES.test(name)) return quote(name, like);
  return name;
}

/** Writes a text without quotes if `like` has none and the text reads back the same without them. */
export function writeText(text: string, like = ''): string {
  if (like.startsWith(TRIPLE)) return quote(text);
  const needsQuotes = TEXT_NEEDS_QUOTES.test(text) || literalAt(text, 0) !== undefined;
  if (needsQuotes || STARTS_WITH_QUOTE.test(like)) return quote(text, like);
  return text;
}

export function writeBlock(text: string, indent: string, lineBreak: string): string | undefined {
  const hasControlCharacter = /(?![\n\t])\p{Cc}/u.test(text);
  if (text.trim() === '' || text.includes(TRIPLE) || hasControlCharacter) return undefined;
  const lines = text.split('\n').map((line) => line && indent + line);
  return [TRIPLE, ...lines, indent + TRIPLE].join(lineBreak);
}

/** The source from a name's end on, fit to follow that name at another indentation. */
export function reindent(text: string, rest: Span, indent: string, lineBreak: string): string {
  const source = text.slice(rest.start, rest.end);
  const [, head, block] = /^(\s*:(?:\s|#.*\n|\/\/.*\n)*)('''[^]*\n[^]*)$/.exec(source) ?? [];
  if (head === undefined || block === undefined) return source;
  const openerColumn = columnAt(text, rest.start + head.length);
  return head.trimEnd() + lineBreak + indent + shiftLines(block, openerColumn, indent);
}

export function indentBlock(text: string, value: Span, indent: string): string | undefined {
  const source = text.slice(value.start, value.end);
  const isBlock = source.startsWith(TRIPLE) && source.includes('\n');
  if (!isBlock) return undefined;
  return shiftLines(source, columnAt(text, value.start), indent);
}

/** Moves a block to `indent`. Hjson strips from each line as many blanks as there are characters before the opener. */
function shiftLines(block: string, openerColumn: number, indent: string): string {
  const oldIndent = new RegExp(`\\n[ \\t]{0,${openerColumn}}(?=(\\r?\\n)?)`, 'g');
  return block.replace(oldIndent, (_, isEmpty?: string) => (isEmpty ? '\n' : `\n${indent}`));
}
