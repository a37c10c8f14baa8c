import { nameIn } from '../../../workspace/langFile';
import type { Mod } from '../../../workspace/mod';
import type { Found } from './findText';

const MAX_WORDS_FROM_TEXT = 4;

const WORD_OF_TEXT = /[\p{L}\d]+/gu;
const WORD_OF_IDENTIFIER = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\d]+/gu;

/**
 * A free key made of the names around a text and its first words. Undefined if the text has no letter, or no file can
 * hold the key.
 */
export function suggestKey(mod: Mod, { parts, context }: Found): string | undefined {
  const text = parts.filter((part) => typeof part === 'string').join(' ');
  if (!/\p{L}/u.test(text)) return undefined;
  const textWords = text.replaceAll("'", '').match(WORD_OF_TEXT) ?? [];
  const contextWords = context.map((name) => name.match(WORD_OF_IDENTIFIER)).filter((words) => words !== null);
  const name = mod.game.csharp.extraction.keyFrom([...contextWords, textWords.slice(0, MAX_WORDS_FROM_TEXT)]);

  const wanted = keyThatFits(mod, name);
  if (wanted === undefined) return undefined;
  let key = wanted;
  for (let number = 2; mod.catalog.exact(key, mod.baseLocale); number++) key = wanted + String(number);
  return key;
}

/** A key that ends in `name` and that a base file can hold. A file with a prefix holds only keys that start with it. */
function keyThatFits({ game, layout, baseFiles }: Mod, name: string): string | undefined {
  const namespace = layout.namespaces[0] ?? '';
  const prefixes = baseFiles.map(({ prefix }) => prefix).sort((a, b) => a.length - b.length);
  const ownPrefixes = prefixes.filter((prefix) => prefix.startsWith(namespace));
  const keys = [namespace, ...ownPrefixes, ...prefixes].map((prefix) => prefix + name);
  return keys.find((key) => baseFiles.some((file) => nameIn(game, file, key) !== undefined));
}
