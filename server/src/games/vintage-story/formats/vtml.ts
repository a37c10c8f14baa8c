// How the game reads a tag (vsapi Common/Text/VtmlParser.cs).

import { matchesIn } from '../../../text/matches';

/** Those that `Richtextify` draws. Letter case counts. */
export const STOCK_TAGS = ['br', 'i', 'strong', 'code', 'clear', 'a', 'font', 'hk', 'hotkey', 'icon', 'itemstack'];

export const STOCK_TAG = new RegExp(`</?(${STOCK_TAGS.join('|')})(?=[\\s/>])`);

/** The tags of HTML that authors try, and the game's tag that does the same, if there is one. */
export const HTML_TAGS: ReadonlyMap<string, string | undefined> = new Map([
  ['b', 'strong'],
  ['bold', 'strong'],
  ['em', 'i'],
  ['span', 'font'],
  ['color', 'font'],
  ...['u', 's', 'p', 'div', 'ul', 'ol', 'li', 'h1', 'h2', 'h3', 'center'].map((name) => [name, undefined] as const),
]);

/** A name, and then a value in either kind of quotes, an open quote that takes the rest, or a value up to a space. */
const ATTRIBUTE = /(\S[^\s=]*)(?:=\s*(?:"(.*?)(?<!\\)"|'(.*?)(?<!\\)'|["'].*|(\S*)))?/gs;

/** `inside` is what stands between the brackets. */
export const tagNameOf = (inside: string): string => /^\S*/.exec(inside.replace(/\/$/, ''))?.[0] ?? '';

/** As `parseTagAttributes` does, with an empty text for an attribute that ends up without a value. */
export function attributesOf(inside: string): Map<string, string> {
  const list = inside.replace(/\/$/, '').slice(tagNameOf(inside).length);
  const attributes = new Map<string, string>();
  for (const [, name = '', inDoubleQuotes, inSingleQuotes, bare] of matchesIn(list, ATTRIBUTE))
    attributes.set(name.toLowerCase(), inDoubleQuotes ?? inSingleQuotes ?? bare ?? '');
  return attributes;
}
