// Finds the placeholders of a text: `{0}` as in .NET, and plurals such as `{^0:fig;figs}`.
// Source: tModLoader, LocalizedText.TML.cs, Format and ApplyPluralization.

import { type CompositeFormat, parseCompositeFormat } from '../../../syntax/compositeFormat';
import { matchesIn } from '../../../text/matches';
import { type Span, spanOfMatch } from '../../../text/span';

/**
 * The groups are the argument and the forms. Versions after 1.4.4 also take a name for the argument.
 * Source: tModLoader after 1.4.4, VariableText.TML.cs.
 */
export const PLURAL = /\{\^(\d+|[A-Za-z]\w*):([^\r\n}]+)\}/g;
const NAMED_PLURAL = /\{\^[A-Za-z]\w*:[^\r\n}]+\}/g;
const UNEXPANDED_SUBSTITUTION = /\{\$[^{}]*\}/g;

/** The game resolves plurals first, and hands the rest to `string.Format`. */
export function parseFormat(text: string): CompositeFormat {
  const rest = text.replace(UNEXPANDED_SUBSTITUTION, toSpaces).replace(PLURAL, toSpaces);
  const format = parseCompositeFormat(rest);

  const placeholders = [...format.placeholders];
  for (const match of matchesIn(text, PLURAL)) {
    const [, argument = ''] = match;
    if (/^\d/.test(argument)) placeholders.push({ ...spanOfMatch(match), index: Number(argument) });
  }
  return { placeholders, errors: format.errors };
}

export function firstNamedPluralIn(text: string): Span | undefined {
  const [match] = matchesIn(text, NAMED_PLURAL);
  return match && spanOfMatch(match);
}

/** Hides a part of a text from the parser without moving any offset. */
function toSpaces(part: string): string {
  return ' '.repeat(part.length);
}
