// A substitution may give its key relative to the key of its own text, the "owner".
// Source: tModLoader, LanguageManager.tML.cs, FindKeyInScope.

import type { Catalog } from '../../../translation/catalog';
import { BASE_CULTURE } from './cultures';

/** The prefixes that the game tries, in order. For the owner `A.B` they are none, `A.B.` and `A.`. */
export function scopesOf(owner: string): string[] {
  const names = owner.split('.');
  const scopes = [''];
  for (let count = names.length; count > 0; count--) scopes.push(`${names.slice(0, count).join('.')}.`);
  return scopes;
}

/**
 * The full key that `written` stands for in the text of `owner`. Only English files make keys exist.
 * Source: tModLoader, LocalizationLoader.cs, Autoload and LoadModTranslations.
 */
export function resolveKey(catalog: Catalog, written: string, owner: string): string | undefined {
  const candidates = scopesOf(owner).map((scope) => scope + written);
  return candidates.find((key) => catalog.exact(key, BASE_CULTURE));
}
