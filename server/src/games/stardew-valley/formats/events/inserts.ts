// What the game replaces in a script before it splits it: `${male^female}$` and `[Token argument]`.
// Source: Stardew Valley, Event.cs, ParseCommands.

import type { EmbeddedText } from '../../../../symbols/embeddedText';
import type { Span } from '../../../../text/span';
import { isQuoteAt } from '../arguments';

/** The inserts that could change how a script is split. One that lies within a quotation cannot. */
export function insertsIn(text: string): Span[] {
  if (!text.includes('[') && !text.includes('${')) return [];
  const inserts: Span[] = [];
  let isInQuotes = false;
  for (let start = 0; start < text.length; start++) {
    if (isQuoteAt(text, start)) isInQuotes = !isInQuotes;
    const end = endOfInsertAt(text, start, isInQuotes);
    if (end === undefined) continue;
    inserts.push({ start, end });
    start = end - 1;
  }
  return inserts;
}

export const withInsertsMasked = (source: EmbeddedText): EmbeddedText => source.withHoles(insertsIn(source.text));

/** Keeps a text full of unclosed brackets from being searched to its end for each of them. */
const MAX_INSERT_LENGTH = 2000;

function endOfInsertAt(text: string, start: number, isInQuotes: boolean): number | undefined {
  if (text[start] === '[') return isInQuotes ? undefined : endOfBrackets(text, start);
  if (text[start] !== '$' || text[start + 1] !== '{') return undefined;
  const ahead = text.slice(start, start + MAX_INSERT_LENGTH);
  const closing = ahead.indexOf('}$');
  if (closing < 0 || (isInQuotes && !ahead.slice(0, closing).includes('"'))) return undefined;
  return start + closing + '}$'.length;
}

function endOfBrackets(text: string, start: number): number | undefined {
  const limit = Math.min(text.length, start + MAX_INSERT_LENGTH);
  let depth = 0;
  for (let index = start; index < limit; index++) {
    if (text[index] === '[') depth++;
    if (text[index] === ']') depth--;
    if (depth === 0) return index + 1;
  }
  return undefined;
}
