// The assets that were maps of texts before Stardew Valley 1.6, as a pack of Format 1.x still edits and loads them.
// Content Patcher converts such a pack's entries, so its keys define today's ids.
// Source: Content Patcher, Migration_2_0.cs and the Migration_2_0.For… file of each asset.

import type { Format } from '../../../../schema/formats';
import { map, type Schema } from '../../../../schema/schema';
import { definesItem, definesNpc, locationName, objectId, optional } from '../../symbols/ids';
import { keyedBy } from './fields';

function textsBy(keys?: Format): () => Schema {
  const entry: Schema = { type: 'string' };
  return () => (keys ? keyedBy(keys, '', entry) : map('', entry));
}

export const OLD_ASSETS: Readonly<Record<string, () => Schema>> = {
  'Data/BigCraftablesInformation': textsBy(definesItem('(BC)')),
  'Data/Blueprints': textsBy(),
  'Data/Boots': textsBy(definesItem('(B)')),
  'Data/Crops': textsBy(objectId),
  'Data/Furniture': textsBy(definesItem('(F)')),
  'Data/Locations': textsBy(optional(locationName)),
  'Data/NPCDispositions': textsBy(definesNpc),
  'Data/ObjectContextTags': textsBy(),
  'Data/ObjectInformation': textsBy(definesItem('(O)')),
  'Data/Weapons': textsBy(definesItem('(W)')),
};
