// The tags of VTML, the game's markup. Source: vsapi, VtmlParser.cs, Tokenize, parseTagAttributes and Richtextify.

import { matchesIn } from '../../../text/matches';

/** The tags that the game draws. Letter case counts. */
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

/** An attribute is a name, and then a value in either kind of quotes, an open quote that takes the rest, or a value up to a space. */
const ATTRIBUTE = /(\S[^\s=]*)(?:=\s*(?:"(.*?)(?<!\\)"|'(.*?)(?<!\\)'|["'].*|(\S*)))?/gs;

const withoutFinalSlash = (inside: string): string => inside.replace(/\/$/, '');

/** `inside` is what stands between the brackets. */
export function tagNameOf(inside: string): string {
  return /^\S*/.exec(withoutFinalSlash(inside))?.[0] ?? '';
}

/** An attribute that ends up without a value gets an empty text. */
export function attributesOf(inside: string): Map<string, string> {
  const list = withoutFinalSlash(inside).slice(tagNameOf(inside).length);
  const attributes = new Map<string, string>();
  for (const [, name = '', inDoubleQuotes, inSingleQuotes, bare] of matchesIn(list, ATTRIBUTE)) {
    attributes.set(name.toLowerCase(), inDoubleQuotes ?? inSingleQuotes ?? bare ?? '');
  }
  return attributes;
}
