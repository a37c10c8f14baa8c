// Finds the English entry for a key that the game builds, in a mod and in those around it.

import type { Entry } from '../../../translation/entry';
import type { ModView } from '../../../mods/modView';
import { visibleMods } from '../discovery/visibleMods';
import { BASE_LOCALE } from './languages';

/** A syntax error or a misplaced file keeps the mod's English texts from being read, so that any key may seem missing. */
export function hasReadableEnglish({ hasSyntaxErrorInBase, layout }: ModView): boolean {
  const hasEnglish = layout.langFiles.some(({ locale }) => locale === BASE_LOCALE);
  const mayLieElsewhere = layout.unloadedFiles.length > 0 || layout.textSearch?.clue !== undefined;
  return !hasSyntaxErrorInBase && (hasEnglish || !mayLieElsewhere);
}

export function exactEnglishEntry(mod: ModView, key: string): Entry | undefined {
  return visibleMods(mod)
    .map(({ catalog }) => catalog.exact(key, BASE_LOCALE))
    .find((entry) => entry !== undefined);
}

/** The exact entry, or else a wildcard that matches the key. */
export function matchingEnglishEntry(mod: ModView, key: string): Entry | undefined {
  const exact = exactEnglishEntry(mod, key);
  if (exact) return exact;
  return visibleMods(mod)
    .map(({ catalog }) => catalog.wildcardFor(key, BASE_LOCALE))
    .find((entry) => entry !== undefined);
}

/** The mod's own exact entry or wildcard, whatever other mods have. */
export function ownEnglishEntry({ catalog }: ModView, key: string): Entry | undefined {
  return catalog.exact(key, BASE_LOCALE) ?? catalog.wildcardFor(key, BASE_LOCALE);
}

/** The entry that would answer for a key if it had not been given the mod's own domain. */
export function entryInWrongDomain(mod: ModView, key: string): Entry | undefined {
  const name = key.slice(key.indexOf(':') + 1);
  return mod.layout.namespaces
    .map((namespace) => namespace + name)
    .filter((other) => other !== key)
    .map((other) => ownEnglishEntry(mod, other))
    .find((entry) => entry !== undefined);
}
