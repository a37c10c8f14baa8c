// What a mod and those around it bring into the game.

import type { Entry } from '../../../translation/entry';
import type { ModView } from '../../modView';
import { BASE_LOCALE } from '../translation/languages';

/** Without other copies of the mod itself, such as a packed release: the game loads only one. */
export function visibleMods(mod: ModView): ModView[] {
  return [mod, ...mod.otherVisibleMods().filter(({ layout }) => layout.name !== mod.layout.name)];
}

/** Whether the mod needs another whose files are not at hand, and which may therefore define anything. */
export function hasUnseenDependency(mod: ModView): boolean {
  const seen = mod.otherVisibleMods().map(({ layout }) => layout.name);
  return mod.layout.dependencies.some((name) => !seen.includes(name));
}

/** Whether the C# of the mod, or of one around it, has this text anywhere. */
export function codeContains(mod: ModView, text: string): boolean {
  return visibleMods(mod).some(({ program }) => program.files.some((file) => file.text.includes(text)));
}

/** Whether all keys of a domain are in sight, so that one which is not found does not exist. */
export function isDomainInSight(mod: ModView, domain: string): boolean {
  const owner = visibleMods(mod).find(({ layout }) => layout.namespaces.includes(`${domain}:`));
  return owner !== undefined && !owner.hasSyntaxErrorInBase;
}

/** False while a fault of its own keeps the mod's English texts from being read. */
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

/** The entry that would answer for a key if it had not been given the mod's own domain. */
export function entryInWrongDomain({ catalog, layout }: ModView, key: string): Entry | undefined {
  const name = key.slice(key.indexOf(':') + 1);
  return layout.namespaces
    .map((namespace) => namespace + name)
    .filter((other) => other !== key)
    .map((other) => catalog.exact(other, BASE_LOCALE) ?? catalog.wildcardFor(other, BASE_LOCALE))
    .find((entry) => entry !== undefined);
}
