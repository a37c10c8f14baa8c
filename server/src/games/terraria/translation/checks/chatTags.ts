// Reports the chat tags that the player sees as typed, or without their colour. What counts as an attempt at a tag is
// our own heuristic.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { type Span, spanOfMatch } from '../../../../text/span';
import {
  type ChatTag,
  chatTagsIn,
  closerOrLineEnd,
  colourOf,
  hasPlaceholderInOptions,
  isColourTag,
} from '../../formats/chatTags';

/**
 * What is meant to start a tag that the game itself has. Mods register more, so any other tag is left alone.
 * Source: Terraria, ChatInitializer.cs, Load.
 */
const STOCK_OPENER = /(?<!\\)\[(?:c|color|i|item|n|name|a|achievement|g|glyph)(?:\/[^:：[\]\n]*)?[:：]/gi;

/** Six hexadecimal digits show that a colour tag is meant, though the game takes it for no tag at all. */
const MISTYPED_COLOUR_OPENERS = [
  // The name is no Latin letter, but a digit, a Cyrillic "с", or nothing.
  String.raw`[^a-z[\]{}\s]?/[\da-f]{6}:`,
  // The slash is missing, or something else stands in its place.
  String.raw`c[\\|／ ]?[\da-f]{6}:`,
  // Something else stands in the place of the colon.
  String.raw`c/[\da-f]{6}[; ](?=[^:：[\]\n]+\])`,
];
const MISTYPED_COLOUR_OPENER = new RegExp(String.raw`(?<!\\)\[(?:${MISTYPED_COLOUR_OPENERS.join('|')})`, 'gi');

const ENDS_WITH_PLACEHOLDER = /\{[^{}]*\}$/;
const AS_TYPED = 'so the player sees it as typed.';

interface Opener extends Span {
  /** The tag of the game's that starts here or lies around it. */
  readonly tag: ChatTag | undefined;
}

/** Reports only the first problem, since one bracket too few upsets all that follows. */
export function checkChatTags(text: string): Diagnostic[] {
  if (!text.includes('[')) return [];
  const tags = chatTagsIn(text);

  for (const opener of openersIn(text, STOCK_OPENER, tags)) {
    // The handler of a mod's own tag may make sense of tags within it.
    const isInOtherTag = opener.tag !== undefined && opener.tag.start < opener.start;
    if (isInOtherTag) continue;

    const message = problemAt(text, opener);
    if (message !== undefined) return [diagnosticAt(opener, 'warning', 'markup', message)];
  }

  const mistyped = openersIn(text, MISTYPED_COLOUR_OPENER, tags).find((opener) => opener.tag === undefined);
  if (!mistyped) return [];
  const message = `A colour tag is written [c/FF8800:text], with a Latin c. This is no tag, ${AS_TYPED}`;
  return [diagnosticAt(mistyped, 'warning', 'markup', message)];
}

/** Pairs each match of a pattern with its tag. Both lists are in the order of the text, so one pass is enough. */
function openersIn(text: string, pattern: RegExp, tags: readonly ChatTag[]): Opener[] {
  const openers: Opener[] = [];
  let tagIndex = 0;
  for (const match of matchesIn(text, pattern)) {
    const { start, end } = spanOfMatch(match);
    while ((tags[tagIndex]?.end ?? Infinity) <= start) tagIndex++;
    const nextTag = tags[tagIndex];
    const isInTag = nextTag !== undefined && nextTag.start <= start;
    openers.push({ start, end, tag: isInTag ? nextTag : undefined });
  }
  return openers;
}

function problemAt(text: string, { end, tag }: Opener): string | undefined {
  if (text[end - 1] !== ':') return `This tag has a full-width colon, ${AS_TYPED}`;
  if (text[end - 2] === '/') return `This tag has nothing between / and the colon, ${AS_TYPED}`;
  if (tag) return problemWithTag(tag);
  if (text[end] === ']') return `This tag is empty, ${AS_TYPED}`;

  // A line that ends with the opener or a placeholder is a fragment, which code or a substitution completes.
  const rest = text.slice(end, closerOrLineEnd(text, end));
  if (rest === '' || ENDS_WITH_PLACEHOLDER.test(rest)) return undefined;
  return `This tag is not closed with ] on its line, ${AS_TYPED}`;
}

function problemWithTag(tag: ChatTag): string | undefined {
  const hasInnerTag = tag.text.search(STOCK_OPENER) >= 0;
  if (hasInnerTag && tag.text.startsWith(']')) {
    return 'This tag is empty, so it runs on to the end of the next one, which the player sees as typed.';
  }
  if (hasInnerTag) {
    return 'Tags cannot be nested: the first ] closes this one, and the player sees the inner one as typed.';
  }
  if (isColourTag(tag) && colourOf(tag) === undefined && !hasPlaceholderInOptions(tag)) {
    return 'A colour tag needs only hexadecimal digits, as in [c/FF8800:text]. The player sees this text uncoloured.';
  }
  return undefined;
}
