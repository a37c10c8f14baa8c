import { countBefore } from './collections';
import { memoizeWeak } from './memo';
import type { SourceFile } from './sourceFile';

/** A line and a character in it, both counted from 0. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

const LINE_BREAK = /\r\n?|\n/g;

const lineStartsOf = memoizeWeak(({ text }: SourceFile) => {
  const starts = [0];
  LINE_BREAK.lastIndex = 0;
  while (LINE_BREAK.test(text)) starts.push(LINE_BREAK.lastIndex);
  return starts;
});

export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStartsOf(file);
  const line = countBefore(starts, (start) => start <= offset) - 1;
  return { line, character: offset - (starts[line] ?? 0) };
}

export function offsetAt(file: SourceFile, { line, character }: Position): number {
  const start = lineStartsOf(file)[line] ?? file.text.length;
  return Math.min(start + character, lineEndAt(file.text, start));
}

/** The line as people count it, from 1. */
export const lineNumberAt = (file: SourceFile, offset: number): number => positionAt(file, offset).line + 1;

export const isLineBreak = (code: number): boolean => code === 10 || code === 13;

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

export function lineEndAt(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

export const onSameLine = (text: string, from: number, to: number): boolean => !/[\r\n]/.test(text.slice(from, to));

/** Whether only blanks stand before `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  let start = offset;
  while (/[^\S\r\n]/.test(text.charAt(start - 1))) start--;
  return start === 0 || isLineBreak(text.charCodeAt(start - 1));
}

/** The blanks at the start of the line at `offset`, as far as they lie before it. */
export function indentAt(text: string, offset: number): string {
  const lineHead = text.slice(lineStartAt(text, offset), offset);
  return /^[ \t]*/.exec(lineHead)?.[0] ?? '';
}

export const lineBreakOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n';
