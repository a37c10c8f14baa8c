// Invented assets, two for each kind of id, so that a kind is tested apart from the game's models and languages.
// The keys of Data/Defines/<name> define ids, and the values of Data/Uses/<name> use them.

import { TEXT_ASSET_FOLDERS } from '../../server/src/games/stardew-valley/schemas/textAssets';
import * as ids from '../../server/src/games/stardew-valley/symbols/ids';
import { map } from '../../server/src/schema/schema';

const DEFINES = {
  object: ids.definesItem('(O)'),
  hat: ids.definesItem('(H)'),
  cooking: ids.definesCookingRecipe,
  crafting: ids.definesCraftingRecipe,
  letter: ids.definesLetter,
  flag: ids.setsMailFlag,
  event: ids.definesEvent,
  seen: ids.setsEventSeen,
  branch: ids.definesBranchIn(['Town']),
  beachbranch: ids.definesBranchIn(['Beach']),
  location: ids.definesLocation,
  npc: ids.definesNpc,
  shop: ids.definesShop,
  asset: ids.definesAsset,
  string: ids.definesStringIn('Strings/Objects'),
  animation: ids.definesAnimation,
};

const USES = {
  item: ids.itemId,
  object: ids.objectId,
  removed: ids.optional(ids.itemId),
  cooking: ids.cookingRecipe,
  crafting: ids.craftingRecipe,
  letter: ids.letterId,
  flag: ids.mailFlag,
  event: ids.eventId,
  branch: ids.branchIn(['Town']),
  location: ids.locationName,
  npc: ids.npcName,
  shop: ids.shopId,
  asset: ids.assetName(),
  map: ids.assetName('Maps/'),
  string: ids.stringKey,
  animation: ids.animationName,
};

/** Holds for the rest of the test file. */
export function addIdAssets() {
  TEXT_ASSET_FOLDERS['Data/Defines'] = ([name]) => ({ ...map('', {}), propertyNames: { format: DEFINES[name] } });
  TEXT_ASSET_FOLDERS['Data/Uses'] = ([name]) => map('', { type: 'string', format: USES[name] });
}
