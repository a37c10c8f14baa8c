// The texts that data names as `Asset:key`. Source: Stardew Valley, LocalizedContentManager.cs, LoadString.

import type { ModView } from '../../../mods/modView';
import { asset, groupOfAsset } from './asset';
import { isNewcomer } from './newcomers';
import { npc } from './npc';
import { lookUp, textOfEntry } from './ownIds/entries';
import { idKind } from './ownIds/idKind';
import { lowerIdOf } from './ownIds/ownership';
import type { IdKind } from './ownIds/rules';

const OF_ONE_NPC = /^(?:strings\/schedules|characters\/schedules|characters\/dialogue)\/(.+)/;

export const text: IdKind = idKind({
  id: 'string',
  title: 'string',
  effect: 'the game shows the key in place of a text',
  idsOfGame: (content) =>
    content.namesIn('Strings').flatMap((name) => {
      const assetName = `Strings/${name}`;
      return content.keysOf('string', assetName, groupOfAsset([assetName]));
    }),
  isOfGame: () => undefined,

  isExempt({ group }, mod) {
    if (group?.length !== 1) return true;
    const [assetName] = group;
    // Only the keys of Strings are all known. An own asset that nothing loads is a fault by itself.
    if (!assetName.startsWith('strings/') && !hasKeysIn(assetName, mod)) return true;
    return assetName.includes(lowerIdOf(mod)) && !lookUp(asset, assetName, mod);
  },

  isOwn({ group }, mod) {
    const speaker = OF_ONE_NPC.exec(group?.[0] ?? '')?.[1];
    if (!group || speaker === undefined || !isNewcomer(npc, speaker, mod)) return false;
    return mod.symbols.definitions(asset).named(group[0]).length > 0 && hasKeysIn(group[0], mod);
  },

  describe: (definition, mod) => ({ text: textOfEntry(definition, mod) }),
});

function hasKeysIn(assetName: string, mod: ModView): boolean {
  return mod.symbols.definitions(text).all.some(({ group }) => group?.[0] === assetName);
}
