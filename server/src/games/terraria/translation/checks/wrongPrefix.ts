// Finds keys whose `Mods.<Mod>.` is missing or wrong, in lang files and in code.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { quoted } from '../../../../text/wording';
import type { Reference } from '../../../../translation/reference';
import type { ModView } from '../../../../mods/modView';
import type { TextInContext } from '../../../translationRules';
import { BASE_CULTURE } from '../cultures';
import { isVanillaKey } from '../vanilla';
import { isDefaultText, isReadInsteadOf } from './misplacedText';

/**
 * Reports an entry that the game would read if it had the mod's prefix. The game adds only the prefix of the file's
 * path, never the mod's.
 * Source: tModLoader, LocalizationLoader.cs, LoadTranslations.
 */
export function checkPrefix(context: TextInContext): Diagnostic[] {
  const { text, entry, mod } = context;
  const meantKey = withRightPrefix(entry.key, mod.layout.name);
  if (meantKey === undefined || mod.hasSyntaxErrorInBase) return [];
  if (!isWanted(meantKey, context) || isReadInsteadOf(meantKey, context)) return [];

  const shownText = mod.catalog.exact(meantKey, entry.locale)?.value ?? undefined;
  const isLeftOver = shownText !== undefined && (shownText === text || !isDefaultText(shownText, meantKey));
  const severity = isLeftOver ? 'info' : 'warning';
  const message = `The game reads ${quoted(meantKey)}, but this entry is ${quoted(entry.key)}, so the player never sees this text. Move it to that key.`;
  return [diagnosticAt({ start: 0, end: text.length }, severity, 'orphan-translation', message)];
}

/**
 * Whether code asks for one of the mod's keys as `<Mod>.Key`. The game takes a key as it is.
 * Source: Terraria, LanguageManager.cs, GetText.
 */
export function lacksModsSegment({ key, lookup }: Reference, { catalog, layout }: ModView): boolean {
  // A registering lookup creates the key as it is written.
  if (lookup.miss === 'registered') return false;
  const [written] = key;
  return written.startsWith(`${layout.name}.`) && catalog.exact(`Mods.${written}`, BASE_CULTURE) !== undefined;
}

/** Corrects a key that has `Mods.<Mod>.` twice, in part, in another case or not at all. */
function withRightPrefix(key: string, modName: string): string | undefined {
  const namespace = `Mods.${modName}.`;
  if (key.startsWith(namespace)) {
    const rest = withoutModPrefix(key.slice(namespace.length), modName);
    if (rest === undefined) return undefined;
    return namespace + rest;
  }

  const isBaseGameKey = key.split('.').length === 2 && isVanillaKey(key);
  if (isBaseGameKey) return undefined;
  return namespace + (withoutModPrefix(key, modName) ?? key);
}

/** Removes `Mods.<Mod>.` or one half of it, in any letter case. Undefined if the key starts with none of them. */
function withoutModPrefix(key: string, modName: string): string | undefined {
  const lowerKey = key.toLowerCase();
  for (const prefix of [`Mods.${modName}.`, `${modName}.`, 'Mods.']) {
    if (lowerKey.startsWith(prefix.toLowerCase())) return key.slice(prefix.length);
  }
  return undefined;
}

/** Whether the game reads `meantKey`, and no other diagnostic tells of this mistake. */
function isWanted(meantKey: string, { entry, mod, references }: TextInContext): boolean {
  if (entry.locale !== BASE_CULTURE) {
    // An entry under the mod's prefix is reported like any translation that English lacks.
    if (entry.key.startsWith(`Mods.${mod.layout.name}.`)) return false;
    // A mistake that English has too is reported there.
    if (mod.catalog.exact(entry.key, BASE_CULTURE)) return false;
    if (mod.catalog.exact(meantKey, BASE_CULTURE)) return true;
  }
  return references(meantKey).some(missesSilently);
}

/** An implied or registering lookup gets no warning of its own when its key is missing. Any other lookup does. */
function missesSilently({ key, isImplied, lookup }: Reference): boolean {
  return key.length === 1 && (isImplied === true || lookup.miss === 'registered');
}
