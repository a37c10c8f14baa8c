// The keys that the game or another mod may read with no trace in this mod's code. The keys that library mods read are
// conventions of those mods, not rules of the loader.

import { joinPatterns, matchesPattern } from '../../../symbols/pattern';
import type { ModView } from '../../../mods/modView';
import { ContentModel } from '../csharp/content';
import { CONTENT_SUFFIXES } from '../csharp/contentKinds';

/** What the library mods Boss Checklist and Census read below the key of an NPC. */
const READ_BELOW_NPC = [
  'BossChecklistIntegration.EntryName',
  'BossChecklistIntegration.SpawnInfo',
  'BossChecklistIntegration.DespawnMessage',
  'Census.SpawnCondition',
];

/** What Boss Checklist reads below the mod's prefix, for an event. */
const READ_FOR_EVENT = /^BossChecklistIntegration\.[^.]+\.(EntryName|SpawnInfo)$/;

export function implicitUses({ program, layout }: ModView): (key: string) => boolean {
  const namespace = `Mods.${layout.name}.`;
  const model = new ContentModel(program, namespace);

  /** A class that inherits from another mod's class may have its keys in any category. */
  function isOfForeignKind(key: string): boolean {
    const [className = '', suffix = ''] = key.split('.').slice(-2);
    return CONTENT_SUFFIXES.has(suffix) && program.types.named(className).some((type) => model.hasForeignBase(type));
  }

  /** Source: tModLoader, LocalizationLoader.cs, Autoload. */
  function isLoadingTip(key: string): boolean {
    return key.startsWith(`${namespace}GameTips.`);
  }

  function isReadByLibraryMod(key: string): boolean {
    if (READ_FOR_EVENT.test(key.slice(namespace.length))) return true;
    return READ_BELOW_NPC.some((suffix) => isBelowNpc(key, suffix));
  }

  function isBelowNpc(key: string, suffix: string): boolean {
    if (!key.endsWith(suffix)) return false;
    return model.typesBuiltOn('ModNPC').some((type) => {
      const npc = model.contentOf(type);
      return npc !== undefined && matchesPattern(joinPatterns(npc.prefix, [suffix]), key);
    });
  }

  return (key) => isOfForeignKind(key) || isLoadingTip(key) || isReadByLibraryMod(key);
}
