import type { OffsetMap, Span } from '../../text/span';
import { offsetsInQuoted, quote } from '../json/strings';

export const TRIPLE = "'''";

/** Only a line feed ends a line. */
export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

const columnAt = (text: string, offset: number): number => offset - (text.lastIndexOf('\n', offset) + 1);

const isBlank = (character: string | undefined): boolean =>
  character === ' ' || character === '\t' || character === '\r';

/** The stretches of source that make up the `'''` string from `start` to its closer at `close`. */
export function stretchesOfBlock(text: string, start: number, close: number): Span[] {
  const indent = columnAt(text, start);
  const stretches: Span[] = [];
  let offset = start + TRIPLE.length;
  while (isBlank(text[offset])) offset++;

  for (let isFirst = true; ; isFirst = false) {
    const lineEnd = Math.min(endOfLine(text, offset), close);
    const end = Math.min(lineEnd + 1, close);
    if (end > offset && !(isFirst && text[offset] === '\n')) stretches.push({ start: offset, end });
    if (lineEnd === close) return stretches;
    for (offset = lineEnd + 1; offset <= lineEnd + indent && isBlank(text[offset]);) offset++;
  }
}

export function offsetsInValue(text: string, value: Span): OffsetMap {
  if (!text.startsWith(TRIPLE, value.start)) {
    const isQuoted = /^(["'])(?:\\.|(?!\1)[^\\])*\1$/.test(text.slice(value.start, value.end));
    return isQuoted ? offsetsInQuoted(text, value) : (index) => Math.min(value.start + index, value.end);
  }
  const close = value.end - TRIPLE.length;
  const offsets: number[] = [];
  for (const { start, end } of stretchesOfBlock(text, value.start, close)) {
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

export const writeName = (name: string, like = ''): string =>
  /^["']/.test(like) || /^$|^["'#]|^\/[/*]|[\s{}[\],:]/.test(name) ? quote(name, like) : name;

/** Without quotes where the neighbour has none and the text reads back the same. */
export function writeText(text: string, like = ''): string {
  const isRisky = /^$|^[\s"'#{}[\],:]|^\/[/*]|[\s\u0085]$|\p{Cc}/u.test(text) || literalAt(text, 0) !== undefined;
  return isRisky || /^["']/.test(like) ? quote(text, like.startsWith(TRIPLE) ? '"' : like) : text;
}

export function writeBlock(text: string, indent: string, lineBreak: string): string | undefined {
  if (text.trim() === '' || text.includes(TRIPLE) || /(?![\n\t])\p{Cc}/u.test(text)) return undefined;
  return [TRIPLE, ...text.split('\n').map((line) => line && indent + line), indent + TRIPLE].join(lineBreak);
}

/** The source from a name's end on, fit to follow that name at another indentation. */
export function reindent(text: string, rest: Span, indent: string, lineBreak: string): string {
  const source = text.slice(rest.start, rest.end);
  const [, head, block] = /^(\s*:(?:\s|#.*\n|\/\/.*\n)*)('''[^]*\n[^]*)$/.exec(source) ?? [];
  if (head === undefined || block === undefined) return source;
  return head.trimEnd() + lineBreak + indent + shiftLines(block, columnAt(text, rest.start + head.length), indent);
}

export function indentBlock(text: string, value: Span, indent: string): string | undefined {
  const source = text.slice(value.start, value.end);
  const isBlock = source.startsWith(TRIPLE) && source.includes('\n');
  return isBlock ? shiftLines(source, columnAt(text, value.start), indent) : undefined;
}

/** Each line of a block loses as many blanks as there are characters before its opener. */
function shiftLines(block: string, openerColumn: number, indent: string): string {
  const oldIndent = new RegExp(`\\n[ \\t]{0,${openerColumn}}(?=(\\r?\\n)?)`, 'g');
  return block.replace(oldIndent, (_, isEmpty?: string) => (isEmpty ? '\n' : `\n${indent}`));
}
