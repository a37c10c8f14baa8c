// The assets that are C# models, as of Stardew Valley 1.6.15. Each is built when a pack first names it.
// Source: Stardew Valley, DataLoader.cs.

import type { Format } from '../../../../schema/formats';
import { list, map, type Schema } from '../../../../schema/schema';
import { definesItem, definesLocation, definesNpc, definesShop } from '../../symbols/ids';
import { farmAnimal, fishPond } from './animals';
import { audioCue, jukeboxTrack } from './audio';
import { buff } from './buffs';
import { building } from './buildings';
import { character } from './characters';
import { makeoverOutfit, mannequin, pants, shirt, tailoringRecipe, trinket, weapon } from './equipment';
import { farmType, fence, floorOrPath, renovation, wallpaperSet } from './farm';
import { bareObjectId, keyedBy } from './fields';
import { language } from './languages';
import { locationContext, locationData } from './locations';
import { machine, machineId } from './machines';
import { concession, concessionTaste, movie, movieReactions } from './movies';
import { bigCraftable, object } from './objects';
import { pet } from './pets';
import { crop, fruitTree, giantCrop, wildTree } from './plants';
import { museumReward, museumRewardId, power, remixedRoom, slayerGoal } from './rewards';
import { lostItem, shop } from './shops';
import { specialOrder } from './specialOrders';
import { tool } from './tools';
import { garbageCans, passiveFestival, phoneCall, weddings } from './town';
import { triggerActionEntry } from './triggerActions';
import { mapRegion, minecartNetwork } from './worldMap';

type Builder = () => Schema;

function mapOf(entry: Builder, keys?: Format): Builder {
  return () => (keys ? keyedBy(keys, '', entry()) : map('', entry()));
}

function listOf(entry: Builder): Builder {
  return () => list('', entry());
}

export const MODEL_ASSETS: Readonly<Record<string, Builder>> = {
  'Data/AdditionalFarms': listOf(farmType),
  'Data/AdditionalLanguages': listOf(language),
  'Data/AdditionalWallpaperFlooring': listOf(wallpaperSet),
  'Data/AudioChanges': mapOf(audioCue),
  'Data/BigCraftables': mapOf(bigCraftable, definesItem('(BC)')),
  'Data/Buffs': mapOf(buff),
  'Data/Buildings': mapOf(building),
  'Data/Characters': mapOf(character, definesNpc),
  'Data/Concessions': listOf(concession),
  'Data/ConcessionTastes': listOf(concessionTaste),
  'Data/Crops': mapOf(crop, bareObjectId),
  'Data/FarmAnimals': mapOf(farmAnimal),
  'Data/Fences': mapOf(fence, bareObjectId),
  'Data/FishPondData': listOf(fishPond),
  'Data/FloorsAndPaths': mapOf(floorOrPath),
  'Data/FruitTrees': mapOf(fruitTree, bareObjectId),
  'Data/GarbageCans': garbageCans,
  'Data/GiantCrops': mapOf(giantCrop),
  'Data/HomeRenovations': mapOf(renovation),
  'Data/IncomingPhoneCalls': mapOf(phoneCall),
  'Data/JukeboxTracks': mapOf(jukeboxTrack),
  'Data/LocationContexts': mapOf(locationContext),
  'Data/Locations': mapOf(locationData, definesLocation),
  'Data/LostItemsShop': listOf(lostItem),
  'Data/Machines': mapOf(machine, machineId),
  'Data/MakeoverOutfits': listOf(makeoverOutfit),
  'Data/Mannequins': mapOf(mannequin, definesItem('(M)')),
  'Data/Minecarts': mapOf(minecartNetwork),
  'Data/MonsterSlayerQuests': mapOf(slayerGoal),
  'Data/Movies': listOf(movie),
  'Data/MoviesReactions': listOf(movieReactions),
  'Data/MuseumRewards': mapOf(museumReward, museumRewardId),
  'Data/Objects': mapOf(object, definesItem('(O)')),
  'Data/Pants': mapOf(pants, definesItem('(P)')),
  'Data/PassiveFestivals': mapOf(passiveFestival),
  'Data/Pets': mapOf(pet),
  'Data/Powers': mapOf(power),
  'Data/RandomBundles': listOf(remixedRoom),
  'Data/Shirts': mapOf(shirt, definesItem('(S)')),
  'Data/Shops': mapOf(shop, definesShop),
  'Data/SpecialOrders': mapOf(specialOrder),
  'Data/TailoringRecipes': listOf(tailoringRecipe),
  'Data/Tools': mapOf(tool, definesItem('(T)')),
  'Data/TriggerActions': listOf(triggerActionEntry),
  'Data/Trinkets': mapOf(trinket, definesItem('(TR)')),
  'Data/Weapons': mapOf(weapon, definesItem('(W)')),
  'Data/Weddings': weddings,
  'Data/WildTrees': mapOf(wildTree),
  'Data/WorldMap': mapOf(mapRegion),
};
