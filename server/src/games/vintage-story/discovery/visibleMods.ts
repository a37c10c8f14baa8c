// What a mod and those around it bring into the game.

import type { ModView } from '../../../mods/modView';

/** The mod and those around it. Other copies of the mod, such as a packed release, are left out: the game loads only one. */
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
