// Questions for the checks that find a text under another key than the one that was meant.

import type { TextInContext } from '../../../translationRules';

/**
 * Whether code reads the entry under the key that it has. A computed key counts only if its known start tells that key
 * from `meantKey`.
 */
export function isReadInsteadOf(meantKey: string, { references }: TextInContext): boolean {
  return references().some(({ key }) => key.length === 1 || !meantKey.startsWith(key[0]));
}

/**
 * Whether the game may have written this text for a key that no file had. It writes nothing, the key, or a name from
 * the key with spaces put in.
 * Source: tModLoader, LanguageManager.cs.patch, GetOrRegister; ModType.cs, PrettyPrintName.
 */
export function isDefaultText(text: string, key: string): boolean {
  if (text === '' || text === key) return true;
  return key.split('.').includes(text.replaceAll(' ', ''));
}
