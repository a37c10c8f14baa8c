// Finds the chat tags of a text, such as `[c/FF8800:text]`, as the game does.
// Source: Terraria, ChatManager.cs, ParseMessage and Regexes.Format.

import type { Span } from '../../../text/span';

/** A tag is written `[name/options:text]` or `[name:text]`. */
export interface ChatTag extends Span {
  readonly name: string;
  readonly options: string;
  readonly text: string;
}

/** The game has no such limit. Ours keeps the search quick in a text that is full of `[a/`. */
const MAX_OPTIONS_LENGTH = 1000;
const OPENER = new RegExp(String.raw`(?<!\\)\[([a-zA-Z]{1,10})(?:/([^:]{1,${MAX_OPTIONS_LENGTH}}))?:`, 'g');
const CLOSER_OR_LINE_END = /(?<!\\)\]|\n|$/g;
const COLOUR_NAME = /^(c|color)$/i;
const HEX_NUMBER_OF_32_BITS = /^0*[\da-f]{1,8}$/i;

export function chatTagsIn(text: string): ChatTag[] {
  const tags: ChatTag[] = [];
  OPENER.lastIndex = 0;
  for (let opener = OPENER.exec(text); opener; opener = OPENER.exec(text)) {
    const [, name = '', options = ''] = opener;
    const textStart = OPENER.lastIndex;
    if (text[textStart] === '\n') continue;

    // A tag's text has at least one character, even if that is a `]`.
    const textEnd = closerOrLineEnd(text, textStart + 1);
    if (text[textEnd] === ']') {
      tags.push({ start: opener.index, end: textEnd + 1, name, options, text: text.slice(textStart, textEnd) });
    }
    OPENER.lastIndex = textEnd;
  }
  return tags;
}

/** The offset of the next `]` that is not escaped, or else of the line's end. */
export function closerOrLineEnd(text: string, from: number): number {
  CLOSER_OR_LINE_END.lastIndex = from;
  return CLOSER_OR_LINE_END.exec(text)?.index ?? text.length;
}

export function isColourTag(tag: ChatTag): boolean {
  return COLOUR_NAME.test(tag.name);
}

/** Whether a tag's options are filled in later, as in `[c/{0}:text]`. */
export function hasPlaceholderInOptions(tag: ChatTag): boolean {
  return tag.options.includes('{');
}

/**
 * A tag's colour, as six digits. The game reads a 32-bit number, allowing no spaces, and takes its low bytes.
 * Source: Terraria, ColorTagHandler.cs, Parse.
 */
export function colourOf(tag: ChatTag): string | undefined {
  if (!isColourTag(tag) || !HEX_NUMBER_OF_32_BITS.test(tag.options)) return undefined;
  return tag.options.padStart(6, '0').slice(-6);
}
