import { matchesIn } from '../text/matches';
import type { Span } from '../text/span';

/** `{0}`, `{0,5}` or `{0:P1}` */
export interface Placeholder extends Span {
  readonly index: number;
}

export interface FormatError extends Span {
  /** `named` is a well-formed `{word}`, which code may replace by itself. */
  readonly kind: 'named' | 'malformed' | 'stray';
}

export interface CompositeFormat {
  readonly placeholders: readonly Placeholder[];
  /** The braces that make `string.Format` throw. */
  readonly errors: readonly FormatError[];
}

const BRACES = /\{\{|\}\}|\{(\d{1,6}) *(?:, *-?\d+ *)?(?::[^{}]*)?\}|\{[^{}\n]{0,40}\}|\{[^{}\s]{41,200}\}|[{}]/g;
const NAMED = /^\{\??!?\p{L}[\p{L}\p{N}_.-]*\}$/u;

/** Reads `text`, or the part of it between two offsets, as .NET's `string.Format` does. */
export function parseCompositeFormat(text: string, from = 0, to = text.length): CompositeFormat {
  const placeholders: Placeholder[] = [];
  const errors: FormatError[] = [];
  for (const match of matchesIn(text.slice(from, to), BRACES)) {
    const [found, index] = match;
    if (found === '{{' || found === '}}') continue;
    const start = from + match.index;
    const end = start + found.length;
    if (index !== undefined) placeholders.push({ start, end, index: Number(index) });
    else errors.push({ start, end, kind: errorKindOf(found) });
  }
  return { placeholders, errors };
}

function errorKindOf(braces: string): FormatError['kind'] {
  if (braces.length === 1) return 'stray';
  if (NAMED.test(braces)) return 'named';
  return 'malformed';
}

export const argumentsNeededBy = (placeholders: readonly Placeholder[]): number =>
  placeholders.reduce((needed, { index }) => Math.max(needed, index + 1), 0);
