import type { ModView } from '../game';
import { ContentModel } from './code/content';

/** Loading tips, and whatever other mods read by convention from below the key of an NPC. */
export function unseenReads({ program, layout }: ModView): (key: string) => boolean {
  const namespace = `Mods.${layout.name}.`;
  const model = new ContentModel(program, namespace);
  const npcs = model.typesBuiltOn('ModNPC').flatMap((type) => model.contentOf(type)?.prefix[0] ?? []);
  const prefixes = [`${namespace}GameTips.`, ...npcs];
  return (key) => prefixes.some((prefix) => key.startsWith(prefix));
}
