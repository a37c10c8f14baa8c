// An edit never creates an asset, and nothing is logged. Source: SMAPI, GameContentManager.cs, DoesAssetExist, and
// Stardew Valley, GameLocation.cs, TryGetLocationEvents, and NPC.cs, Dialogue and getMasterScheduleRawData.

import type { ModView } from '../../../mods/modView';
import { Collector } from '../../../symbols/collector';
import { literalKeyOf } from '../../../symbols/pattern';
import { fieldOf, itemsOf, stringOf } from '../../../syntax/tree';
import type { Diagnostic } from '../../../text/diagnostic';
import { nearest } from '../../../text/nearest';
import type { SourceFile } from '../../../text/sourceFile';
import { quoted } from '../../../text/wording';
import { entryFileOf, hasBrokenPatchFile, modIdOf, ownFile } from '../contentPatcher/contentPack';
import { treeOf } from '../contentPatcher/packTree';
import { normalizeAssetName } from '../symbols/asset';
import { location } from '../symbols/location';
import { npc } from '../symbols/npc';
import { targetText } from './places';
import { loadsOf, type Target, targetsIn } from './targets';

/** The folders in which the game looks for an asset by the name of a location or a villager. */
const BY_OWNER =
  /^(data\/events|maps|portraits|characters\/dialogue|characters\/schedules|strings\/schedules|characters)\/(?:marriagedialogue)?([^/]+)$/i;

const WITH_EXTENSION =
  /^((?:data|strings|characters|portraits|maps|tilesheets|loosesprites|animals|buildings|terrainfeatures)\/.+)\.(png|json|tmx|tbin)$/i;

/** The game has assets for these, also where a pack replaces their data and pictures. In lower case. */
const VILLAGERS = new Set(
  `abigail alex bear birdie bouncer caroline clint demetrius dwarf elliott emily evelyn george gil governor grandpa
  gunther gus haley harvey henchman jas jodi kent krobus leah leo lewis linus marlon marnie maru morris pam penny pierre
  robin sam sandy sebastian shane vincent welwick willy wizard`.split(/\s+/),
);

export function unloadedAssets(file: SourceFile, mod: ModView): Diagnostic[] {
  const out = new Collector();
  for (const edit of targetsIn(file.path, mod)) {
    const name = literalKeyOf(edit.name)?.replace(/[\\/]+/g, '/');
    if (name === undefined || !edit.patch.action.startsWith('edit')) continue;
    const withoutExtension = WITH_EXTENSION.exec(name)?.[1];
    if (withoutExtension === undefined && !isOwnAsset(name, mod)) continue;
    if (mayBeLoaded(name, mod)) continue;
    report(file, edit, withoutExtension !== undefined, mod, out);
  }
  return out.diagnostics;
}

function report(file: SourceFile, edit: Target, hasExtension: boolean, mod: ModView, out: Collector): void {
  const source = targetText(file, edit.patch, edit.written, mod);
  if (!source) return;
  if (hasExtension) {
    const message = "An asset's name has no extension, so this patch does nothing.";
    out.report(source, 'warning', 'patch', message, edit.written.replace(/\.\w+$/, ''));
    return;
  }
  const better = nearestLoad(edit, mod);
  const blank = edit.patch.action === 'editdata' ? ' of a file with {}' : '';
  const advice = better === undefined ? ` Add a Load${blank} with this target.` : '';
  const message = `Nothing loads ${quoted(edit.written)}, and an edit does not create an asset, so this patch does nothing.`;
  out.report(source, 'warning', 'patch', message + advice, better);
}

function nearestLoad({ name: [name] }: Target, mod: ModView): string | undefined {
  const literal = loadsOf(mod).all.filter((load) => load.name.length === 1);
  const writtenByName = new Map(literal.map((load) => [normalizeAssetName(load.name[0]), load.written]));
  const meant = nearest(normalizeAssetName(name), writtenByName.keys(), 2);
  // Numbered assets are siblings, not slips.
  const isSibling = meant?.replace(/\d/g, '') === normalizeAssetName(name).replace(/\d/g, '');
  return meant === undefined || isSibling ? undefined : writtenByName.get(meant);
}

/** `name` has single forward slashes. */
function isOwnAsset(name: string, mod: ModView): boolean {
  const modId = modIdOf(mod)?.toLowerCase();
  if (!modId) return false;
  const startsWithId = (text: string): boolean =>
    [`${modId}_`, `${modId}/`].some((id) => text.toLowerCase().startsWith(id));

  const [, folder, owner] = BY_OWNER.exec(name) ?? [];
  if (folder === undefined || owner === undefined) {
    return startsWithId(name.replace(/^mods\//i, '')) && !hasCodeBeside(mod);
  }
  if (startsWithId(owner)) return true;
  if (/^data/i.test(folder)) return isOwnLocation(owner, mod);
  return folder.includes('/') && isOwnVillager(owner, mod);
}

/** A pack may replace the data of another mod's location. Its own has a map too, and a prefix that the game's lack. */
function isOwnLocation(name: string, mod: ModView): boolean {
  if (!/[._]/.test(name) || mod.symbols.definitions(location).named(name).length === 0) return false;
  return loadsOf(mod).named(`Maps/${name}`).length > 0 || isCustomLocation(name, mod);
}

function isOwnVillager(name: string, mod: ModView): boolean {
  if (VILLAGERS.has(name.toLowerCase()) || mod.symbols.definitions(npc).named(name).length === 0) return false;
  return loadsOf(mod).named(`Characters/${name}`).length > 0;
}

function isCustomLocation(name: string, mod: ModView): boolean {
  const entryFile = entryFileOf(mod);
  if (!entryFile || !/CustomLocations/i.test(entryFile.text)) return false;
  const locations = itemsOf(fieldOf(treeOf(entryFile).root, 'CustomLocations'));
  return locations.some((entry) => stringOf(fieldOf(entry, 'Name'))?.trim().toLowerCase() === name.toLowerCase());
}

function mayBeLoaded(name: string, mod: ModView): boolean {
  const loads = (pack: ModView): boolean =>
    loadsOf(pack).named(name).length > 0 || loadsOf(pack).overlapping([name]).length > 0 || hasBrokenPatchFile(pack);
  if (loads(mod) || mod.modsLoadedWithIt().some(loads)) return true;
  // Content Patcher loads the map of a custom location by itself.
  if (/^maps\//i.test(name) && isCustomLocation(name.slice('maps/'.length), mod)) return true;
  return isNamedInCode(name, mod);
}

/** C# can load any asset. It may build the name, so the last word is enough. */
function isNamedInCode(name: string, mod: ModView): boolean {
  const lastWord = name.split(/[/_.]/).at(-1) ?? '';
  return [mod, ...mod.modsLoadedWithIt()].some((other) =>
    other.layout.codeFiles.some((path) => {
      const text = other.read(path)?.text ?? '';
      return text.includes(lastWord) && /\bLoadFrom(ModFile)?\b/.test(text);
    }),
  );
}

/** Whether the pack's author has written a mod that it needs. That may offer assets under the pack's id. */
function hasCodeBeside(mod: ModView): boolean {
  if (mod.layout.codeFiles.length > 0 || mod.layout.hasUnseenCode) return true;
  const authorOf = (id: string | undefined): string | undefined => id?.trim().toLowerCase().split('.')[0];
  const manifest = ownFile(mod, 'manifest.json');
  const dependencies = itemsOf(fieldOf(manifest && treeOf(manifest).root, 'Dependencies'));
  return dependencies.some((entry) => authorOf(stringOf(fieldOf(entry, 'UniqueID'))) === authorOf(modIdOf(mod)));
}
