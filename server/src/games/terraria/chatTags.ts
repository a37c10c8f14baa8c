import { type Fault, faultAt } from '../../text/fault';
import { matchesIn } from '../../text/matches';
import { spanOfMatch } from '../../text/span';

/** The start of a tag that the game itself has. Mods register more, so any other is left alone. */
const STOCK_TAG = /\[(c|color|i|item|n|name|a|achievement|g|glyph)(?:\/([^:：\]\n]*))?([:：])/gi;
const BODY = /(?:[^\]\n]|(?<=\\)\])*/y;

export const COLOUR_TAG = /\[(?:c|color)\/([\da-f]{6}):((?:[^\]\n]|(?<=\\)\])+)\]/gi;

export function checkChatTags(text: string): Fault[] {
  for (const match of text.includes('[') ? matchesIn(text, STOCK_TAG) : []) {
    const message = problemWith(text, match);
    if (message !== undefined) return [faultAt(spanOfMatch(match), 'warning', 'markup', message)];
  }
  return [];
}

function problemWith(text: string, match: RegExpExecArray): string | undefined {
  const [opener, tag = '', options = '', colon] = match;
  BODY.lastIndex = match.index + opener.length;
  const body = BODY.exec(text)?.[0] ?? '';
  const asTyped = 'so the player sees it as typed.';

  if (colon !== ':') return `This tag has a full-width colon, ${asTyped}`;
  // A text that ends with an opener is a piece which code or a substitution completes.
  if (text[BODY.lastIndex] !== ']')
    return body === '' || /\{[^{}]*\}$/.test(body)
      ? undefined
      : `This tag is not closed with ] on its line, ${asTyped}`;
  if (body === '') return `This tag is empty, ${asTyped}`;
  if (body.search(STOCK_TAG) >= 0)
    return 'Tags cannot be nested: the first ] closes this one, and the player sees the inner one as typed.';
  const isColour = /^c(olor)?$/i.test(tag);
  if (isColour && !/^\s*[\da-f]{1,8}\s*$|\{/i.test(options))
    return 'A colour tag needs hexadecimal digits, as in [c/FF8800:text]. The player sees this text uncoloured.';
  return undefined;
}
