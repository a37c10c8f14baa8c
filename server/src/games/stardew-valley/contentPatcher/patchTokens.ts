// Content Patcher's {{name:input |argument=value}}, in a decoded JSON string.

import { matchesIn } from '../../../text/matches';
import type { Span } from '../../../text/span';

export interface PatchToken extends Span {
  readonly name: string;
  /** The positional input, then each named argument. */
  readonly segments: readonly Span[];
  /** The tokens directly inside it. */
  readonly inner: readonly Span[];
  readonly isClosed: boolean;
}

interface OpenToken {
  readonly start: number;
  readonly bars: number[];
  readonly inner: Span[];
}

/** All tokens, nested ones too. Only braces and bars are special, and nothing escapes them. */
export function patchTokensIn(text: string): PatchToken[] {
  const tokens: PatchToken[] = [];
  const open: OpenToken[] = [];
  const close = (token: OpenToken, inside: number, end: number): void => {
    tokens.push(finish(text, token, inside, end));
    open.at(-1)?.inner.push({ start: token.start, end });
  };

  for (const { 0: mark, index } of matchesIn(text, /\{\{|\}\}|\|/g)) {
    if (mark === '{{') open.push({ start: index, bars: [], inner: [] });
    else if (mark === '|') open.at(-1)?.bars.push(index);
    else {
      const token = open.pop();
      if (token) close(token, index, index + 2);
    }
  }
  for (let token; (token = open.pop());) close(token, text.length, text.length);
  return tokens.sort((a, b) => a.start - b.start);
}

const NAME = /\s*([^\s:|{}]*)\s*:?/y;

function finish(text: string, { start, bars, inner }: OpenToken, inside: number, end: number): PatchToken {
  NAME.lastIndex = start + 2;
  const name = NAME.exec(text)?.[1] ?? '';
  const starts = [NAME.lastIndex, ...bars.map((bar) => bar + 1)];
  const segments = starts.map((from, index) => trimmed(text, { start: from, end: bars[index] ?? inside }));
  return { start, end, name, segments, inner, isClosed: end > inside };
}

export function trimmed(text: string, { start, end }: Span): Span {
  const from = end - text.slice(start, end).trimStart().length;
  return { start: from, end: from + text.slice(from, end).trimEnd().length };
}

/** The stretches of a span that lie between a token's inner tokens. */
export function literalPartsOf({ inner }: PatchToken, span: Span): Span[] {
  const holes = inner.filter(({ start, end }) => start >= span.start && end <= span.end);
  return [span.start, ...holes.map(({ end }) => end)].map((start, index) => ({
    start,
    end: holes[index]?.start ?? span.end,
  }));
}
