// The texts that data names as `Asset:key`. Source: Stardew Valley, LocalizedContentManager.cs, LoadString.

import type { ModView } from '../../../mods/modView';
import type { Definition } from '../../../symbols/occurrence';
import { fieldOf, stringOf } from '../../../syntax/tree';
import type { Description } from '../../symbolKind';
import { asset, groupOfAsset } from './asset';
import { entryOf, lookUp, withTokensFilled } from './ownIds/entries';
import { idKind } from './ownIds/idKind';
import { lowerIdOf } from './ownIds/ownership';
import type { IdKind } from './ownIds/rules';

const LOCALIZED_TEXT = /\[LocalizedText\s+([^\s:\]]+):([^\s\]]+)[^\]]*\]/gi;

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

  describe: (definition, mod) => ({ text: textOfEntry(definition, mod) }),
});

function hasKeysIn(assetName: string, mod: ModView): boolean {
  return mod.symbols.definitions(text).all.some(({ group }) => group?.[0] === assetName);
}

export function textOfEntry(definition: Definition, mod: ModView): string | undefined {
  const written = stringOf(entryOf(definition, mod));
  return written === undefined ? undefined : withTokensFilled(written, mod);
}

/** A field's text as an English player reads it, as far as that is known. */
export function shownText(written: string, mod: ModView): string {
  return withTokensFilled(written, mod).replace(LOCALIZED_TEXT, (token, assetName: string, key: string) => {
    const found = lookUp(text, key, mod, groupOfAsset([assetName]));
    return (found && textOfEntry(found.definition, found.owner)) ?? token;
  });
}

export function describeByDisplayName(definition: Definition, mod: ModView): Description | undefined {
  const written = stringOf(fieldOf(entryOf(definition, mod), 'DisplayName'));
  return written === undefined ? undefined : { text: shownText(written, mod) };
}
