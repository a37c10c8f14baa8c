// What a player reads for an item, an NPC or a location. Source: Stardew Valley, TokenParser.cs, LocalizedText.

import type { ModView } from '../../../mods/modView';
import type { Definition } from '../../../symbols/occurrence';
import { fieldOf, stringOf } from '../../../syntax/tree';
import type { Description } from '../../symbolKind';
import { groupOfAsset } from './asset';
import { entryOf, lookUp, textOfEntry, withTokensFilled } from './ownIds/entries';
import { text } from './text';

const LOCALIZED_TEXT = /\[LocalizedText\s+([^\s:\]]+):([^\s\]]+)[^\]]*\]/gi;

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
