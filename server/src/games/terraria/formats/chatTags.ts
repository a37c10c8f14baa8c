import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { matchesIn } from '../../../text/matches';
import { type Span, spanOfMatch } from '../../../text/span';

/** `[name/options:text]` */
export interface ChatTag extends Span {
  readonly name: string;
  readonly options: string;
  readonly text: string;
}

/** Keeps the search quick in a text that is full of `[a/`. */
const MAX_OPTIONS_LENGTH = 1000;
const OPENER = new RegExp(String.raw`(?<!\\)\[([a-zA-Z]{1,10})(?:/([^:]{1,${MAX_OPTIONS_LENGTH}}))?:`, 'g');
const CLOSER_OR_LINE_END = /(?<!\\)\]|\n|$/g;

/** What is meant to start a tag that the game itself has. Mods register more, so any other is left alone. */
const STOCK_OPENER = /(?<!\\)\[(?:c|color|i|item|n|name|a|achievement|g|glyph)(?:\/[^:：[\]\n]*)?[:：]/gi;
/** Six hexadecimal digits show that a colour tag is meant, though the game takes it for no tag at all. */
const MISTYPED_COLOUR_OPENERS = [
  // No Latin letter for a name: a digit, a Cyrillic "с", or nothing.
  String.raw`[^a-z[\]{}\s]?/[\da-f]{6}:`,
  // No slash, or something else in its place.
  String.raw`c[\\|／ ]?[\da-f]{6}:`,
  // Something else in the place of the colon.
  String.raw`c/[\da-f]{6}[; ](?=[^:：[\]\n]+\])`,
];
const MISTYPED_COLOUR_OPENER = new RegExp(String.raw`(?<!\\)\[(?:${MISTYPED_COLOUR_OPENERS.join('|')})`, 'gi');
const COLOUR_NAME = /^(c|color)$/i;
const AS_TYPED = 'so the player sees it as typed.';

/** The tags that the game finds (ChatManager.Regexes.Format). A tag's text has at least one character, even if `]`. */
export function chatTagsIn(text: string): ChatTag[] {
  const tags: ChatTag[] = [];
  OPENER.lastIndex = 0;
  for (let opener = OPENER.exec(text); opener; opener = OPENER.exec(text)) {
    const [, name = '', options = ''] = opener;
    const textStart = OPENER.lastIndex;
    if (text[textStart] === '\n') continue;

    const textEnd = closerOrLineEnd(text, textStart + 1);
    if (text[textEnd] === ']')
      tags.push({ start: opener.index, end: textEnd + 1, name, options, text: text.slice(textStart, textEnd) });
    OPENER.lastIndex = textEnd;
  }
  return tags;
}

function closerOrLineEnd(text: string, from: number): number {
  CLOSER_OR_LINE_END.lastIndex = from;
  return CLOSER_OR_LINE_END.exec(text)?.index ?? text.length;
}

/** As six digits. The game reads a 32-bit number, allowing no spaces, and takes its low bytes (ColorTagHandler.Parse). */
export function colourOf({ name, options }: ChatTag): string | undefined {
  if (!COLOUR_NAME.test(name) || !/^0*[\da-f]{1,8}$/i.test(options)) return undefined;
  return options.padStart(6, '0').slice(-6);
}

export const isColourTag = ({ name }: ChatTag): boolean => COLOUR_NAME.test(name);

/** Only the first fault, since one bracket too few upsets all that follows. */
export function checkChatTags(text: string): Diagnostic[] {
  if (!text.includes('[')) return [];
  const tags = chatTagsIn(text);
  let next = 0;
  for (const match of matchesIn(text, STOCK_OPENER)) {
    const opener = spanOfMatch(match);
    while ((tags[next]?.end ?? Infinity) <= opener.start) next++;
    const tag = tags[next];
    // The handler of a mod's own tag may make sense of tags within it.
    const isInOtherTag = tag !== undefined && tag.start < opener.start;
    if (isInOtherTag) continue;

    const message = problemAt(text, opener, tag?.start === opener.start ? tag : undefined);
    if (message !== undefined) return [diagnosticAt(opener, 'warning', 'markup', message)];
  }
  return checkMistypedOpeners(text, tags);
}

function checkMistypedOpeners(text: string, tags: readonly ChatTag[]): Diagnostic[] {
  let next = 0;
  for (const match of matchesIn(text, MISTYPED_COLOUR_OPENER)) {
    const opener = spanOfMatch(match);
    while ((tags[next]?.end ?? Infinity) <= opener.start) next++;
    const isPartOfTag = (tags[next]?.start ?? Infinity) <= opener.start;
    if (isPartOfTag) continue;

    const message = `A colour tag is written [c/FF8800:text], with a Latin c. This is no tag, ${AS_TYPED}`;
    return [diagnosticAt(opener, 'warning', 'markup', message)];
  }
  return [];
}

function problemAt(text: string, opener: Span, tag: ChatTag | undefined): string | undefined {
  if (text[opener.end - 1] !== ':') return `This tag has a full-width colon, ${AS_TYPED}`;
  if (text[opener.end - 2] === '/') return `This tag has nothing between / and the colon, ${AS_TYPED}`;
  if (tag) return problemWithTag(tag);

  const rest = text.slice(opener.end, closerOrLineEnd(text, opener.end));
  if (text[opener.end] === ']') return `This tag is empty, ${AS_TYPED}`;
  // A text that ends with an opener is a piece which code or a substitution completes.
  if (rest === '' || /\{[^{}]*\}$/.test(rest)) return undefined;
  return `This tag is not closed with ] on its line, ${AS_TYPED}`;
}

function problemWithTag(tag: ChatTag): string | undefined {
  const hasInnerTag = tag.text.search(STOCK_OPENER) >= 0;
  if (hasInnerTag && tag.text.startsWith(']'))
    return 'This tag is empty, so it runs on to the end of the next one, which the player sees as typed.';
  if (hasInnerTag)
    return 'Tags cannot be nested: the first ] closes this one, and the player sees the inner one as typed.';

  const isFilledIn = tag.options.includes('{');
  if (isColourTag(tag) && colourOf(tag) === undefined && !isFilledIn)
    return 'A colour tag needs only hexadecimal digits, as in [c/FF8800:text]. The player sees this text uncoloured.';
  return undefined;
}
