// Finds the substitutions of a text: `{$Key}` inserts the text of another key, and `{$Key@1}` also renumbers its
// placeholders.
// Source: tModLoader, LanguageManager.tML.cs, ProcessCopyCommandsInTexts.

import { matchesIn } from '../../../text/matches';
import { type Span, spanOfMatch } from '../../../text/span';

/** A whole substitution, or the start of one that is malformed or still being typed. */
export interface Substitution extends Span {
  /** The key as it is written, which may be relative to the key of the text. */
  readonly written: string;
  /** What the game adds to the numbers of the placeholders in the inserted text. */
  readonly shift: number;
  readonly isWellFormed: boolean;
}

const OPENER = '{$';
const SUBSTITUTION = /\{\$([\p{L}\p{Mn}\p{Nd}\p{Pc}.]*)(?:(?:@(\d+))?(\}))?/gu;
/** The number in `{0}`, `{0:P1}` or `{^0:fig;figs}`. The game does not shift the one in `{0,5}`. */
const SHIFTED_INDEX = /(?<=\{\^?)\d+(?=(:[^\r\n]+?)?\})/g;

export function substitutionsIn(text: string): Substitution[] {
  if (!text.includes(OPENER)) return [];
  return matchesIn(text, SUBSTITUTION).map((match) => {
    const [, written = '', shift = '0', closer] = match;
    const isWellFormed = closer !== undefined && written !== '';
    return { ...spanOfMatch(match), written, shift: Number(shift), isWellFormed };
  });
}

export function keySpanOf({ start, written }: Substitution): Span {
  const keyStart = start + OPENER.length;
  return { start: keyStart, end: keyStart + written.length };
}

/** A text of nothing but substitutions reads in the player's language as soon as its parts do. */
export function isOnlySubstitutions(text: string): boolean {
  return text.startsWith(OPENER) && text.replace(SUBSTITUTION, '').trim() === '';
}

export function shiftPlaceholders(text: string, shift: number): string {
  if (shift === 0) return text;
  return text.replace(SHIFTED_INDEX, (index) => String(Number(index) + shift));
}
