import { joinPatterns, matchesPattern } from '../../../symbols/pattern';
import type { ModView } from '../../modView';
import { CONTENT_SUFFIXES, ContentModel } from '../csharp/content';

/** What the library mods Boss Checklist and Census read below the key of an NPC. */
const READ_BELOW_NPC = [
  'BossChecklistIntegration.EntryName',
  'BossChecklistIntegration.SpawnInfo',
  'BossChecklistIntegration.DespawnMessage',
  'Census.SpawnCondition',
];

/** What Boss Checklist reads below the mod's prefix, for an event. */
const READ_FOR_EVENT = /^BossChecklistIntegration\.[^.]+\.(EntryName|SpawnInfo)$/;

/** Loading tips (LocalizationLoader.Autoload), what other mods read by convention, and the keys of content that is built on theirs. */
export function implicitUses({ program, layout }: ModView): (key: string) => boolean {
  const namespace = `Mods.${layout.name}.`;
  const model = new ContentModel(program, namespace);

  function isBelowNpc(key: string, suffix: string): boolean {
    if (!key.endsWith(suffix)) return false;
    return model.typesBuiltOn('ModNPC').some((type) => {
      const npc = model.factsOf(type);
      return npc !== undefined && matchesPattern(joinPatterns(npc.prefix, [suffix]), key);
    });
  }

  function isOfForeignKind(key: string): boolean {
    const [className = '', suffix = ''] = key.split('.').slice(-2);
    return CONTENT_SUFFIXES.has(suffix) && program.types.named(className).some((type) => model.hasForeignBase(type));
  }

  return (key) =>
    isOfForeignKind(key) ||
    key.startsWith(`${namespace}GameTips.`) ||
    READ_FOR_EVENT.test(key.slice(namespace.length)) ||
    READ_BELOW_NPC.some((suffix) => isBelowNpc(key, suffix));
}
