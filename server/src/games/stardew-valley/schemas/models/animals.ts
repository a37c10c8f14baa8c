// Data/FarmAnimals and Data/FishPondData. Source: Stardew Valley, the models in GameData.FarmAnimals and GameData.FishPonds.

import { choice, decimal, flag, integer, list, map, model, type Schema, text, texts } from '../../../../schema/schema';
import {
  colour,
  condition,
  CUSTOM_FIELDS,
  divisor,
  type Fields,
  ID,
  modelWith,
  nullable,
  objectId,
  part,
  several,
  shownText,
  sound,
  texture,
} from './fields';
import { point, rectangle, vector } from './geometry';
import { statIncrement } from './machines';
import { spawn } from './spawning';

export function farmAnimal(): Schema {
  return modelWith(['Texture'], {
    DisplayName: shownText('The name of its kind.'),
    House: text('It lives in the buildings that have this among their ValidOccupantTypes.', {
      examples: ['Barn', 'Coop'],
    }),
    Gender: choice('Picks between the gendered forms of texts.', ['Female', 'Male', 'MaleOrFemale'], 'Female'),
    EggItemIds: several(objectId('The eggs that it hatches from, without their type.')),
    IncubationTime: integer('The minutes in an incubator. -1 leaves it to the game.', -1),
    IncubatorParentSheetOffset: integer("Moves the incubator's sprite on by this many cells meanwhile.", 1),
    BirthText: shownText('Shown when it hatches.'),
    CanGetPregnant: flag('It can give birth.'),
    DaysToMature: integer('The days until it is grown up.', 1),
    CanSwim: flag('It goes into water.'),
    BabiesFollowAdults: flag('The young walk behind grown ones.'),
    GrassEatAmount: integer('How much grass it eats at a time.', 2),
    HappinessDrain: integer('How fast its mood changes with care and neglect.', 0),
    ProfessionForHappinessBoost: integer('The number of a profession that makes petting count for more.', -1),
    Sound: sound('as its voice.'),
    BabySound: sound('as its voice while it is young.'),
    ShowInSummitCredits: flag('It appears in the show on the summit.'),
    ...shopFields(),
    ...produceFields(),
    ...spriteFields(),
    CustomFields: CUSTOM_FIELDS,
  });
}

function shopFields(): Fields {
  const variant = modelWith(['AnimalIds'], {
    Id: ID,
    Condition: condition('when this entry applies.'),
    AnimalIds: texts('Keys of Data/FarmAnimals, of which one is picked.'),
  });

  return {
    PurchasePrice: integer('Marnie asks twice this. -1 means that she does not sell it.', -1),
    SellPrice: integer('What it sells for, before friendship raises that.', 0),
    UnlockCondition: condition('when she offers it.'),
    RequiredBuilding: text('The key in Data/Buildings of what the farm must have first.'),
    AlternatePurchaseTypes: list('The kinds that a buyer may get. The first entry that applies is used.', variant),
    ShopTexture: texture('The sheet with its icon in her menu.'),
    ShopSourceRect: rectangle('The pixels of that icon, 32 by 16.'),
    ShopDisplayName: shownText('Its name in her menu.'),
    ShopDescription: shownText('Its tooltip there.'),
    ShopMissingBuildingDescription: shownText('Its tooltip while the building is missing.'),
  };
}

function produceFields(): Fields {
  const produce = modelWith(['ItemId'], {
    Id: ID,
    ItemId: objectId('The id of an object, without its type.'),
    Condition: condition('when it can be produced.'),
    MinimumFriendship: integer('The friendship that it takes, of 1000.', 0),
  });

  return {
    ProduceItemIds: list('What it gives. One entry that applies is picked.', produce),
    DeluxeProduceItemIds: list('What it gives on a good day.', produce),
    DaysToProduce: integer('The days from one product to the next.', 1),
    ProduceOnMature: flag('It has a product on the day that it is grown up.'),
    HarvestType: choice(
      'How the player gets the product.',
      ['DropOvernight', 'HarvestWithTool', 'DigUp'],
      'DropOvernight',
    ),
    HarvestTool: text('The name of the tool for HarvestWithTool.', { examples: ['Milk Pail', 'Shears'] }),
    FriendshipForFasterProduce: integer('The friendship that saves a day. -1 means none.', -1),
    DeluxeProduceMinimumFriendship: integer('The friendship that deluxe products take.', 200),
    DeluxeProduceCareDivisor: decimal('Friendship and mood are divided by this for the chance of one.', 1200),
    DeluxeProduceLuckMultiplier: decimal("How much of the day's luck is added to that chance.", 0),
    CanEatGoldenCrackers: flag('A Golden Animal Cracker doubles its products.', true),
    ProfessionForQualityBoost: integer('The number of a profession that raises their quality.', -1),
    ProfessionForFasterProduce: integer('The number of a profession that saves a day.', -1),
    StatToIncrementOnProduce: list('The counters that a product raises.', statIncrement()),
  };
}

function spriteFields(): Fields {
  const sheets = {
    Texture: texture('The sprite sheet.'),
    HarvestedTexture: texture('The sheet for while it has no product, as a shorn sheep.'),
    BabyTexture: texture('The sheet for while it is young.'),
  };
  const skin = modelWith(['Id'], {
    Id: ID,
    Weight: decimal('Its share of the chance. The usual look has 1.', 1),
    ...sheets,
  });

  const shadow = model({
    Visible: flag('Draws it.', true),
    Offset: nullable(point('Shifts it, in pixels.')),
    Scale: nullable(decimal('Its size.')),
  });

  return {
    ...sheets,
    Skins: list('Other looks, of which each animal may get one.', skin),
    SpriteWidth: divisor('The width of a frame, in pixels.', 16),
    SpriteHeight: integer('The height of a frame, in pixels.', 16),
    UseFlippedRightForLeft: flag('The sheet has no frames that face left, so those that face right are mirrored.'),
    UseDoubleUniqueAnimationFrames: flag('Its idle animations have two frames for each direction.'),
    SleepFrame: integer('The frame for sleeping.', 12),
    EmoteOffset: point('Shifts the bubble of an emote, in pixels.'),
    SwimOffset: point('How many pixels further on the frames for swimming lie, by default 112 down.'),
    Shadow: part('Its shadow, unless a more specific field is set.', shadow),
    ShadowWhenBaby: part('Its shadow while it is young.', shadow),
    ShadowWhenBabySwims: part('Its shadow in the water while it is young.', shadow),
    ShadowWhenAdult: part('Its shadow when it is grown up.', shadow),
    ShadowWhenAdultSwims: part('Its shadow in the water when it is grown up.', shadow),
    UpDownPetHitboxTileSize: vector('The tiles in which a click pets it while it faces up or down.'),
    LeftRightPetHitboxTileSize: vector('The tiles in which a click pets it while it faces sideways.'),
    BabyUpDownPetHitboxTileSize: vector('The tiles in which a click pets a young one that faces up or down.'),
    BabyLeftRightPetHitboxTileSize: vector('The tiles in which a click pets a young one that faces sideways.'),
  };
}

export function fishPond(): Schema {
  const water = modelWith(['Color'], {
    Id: ID,
    Color: colour('The tint, or CopyFromInput for that of the fish.'),
    MinPopulation: integer('The fish that it takes.', 1),
    MinUnlockedPopulationGate: integer('The request that must have been met.', 0),
    Condition: condition('when it applies.'),
  });

  const product = spawn({
    RequiredPopulation: integer('The fish that it takes.', 0),
    Chance: decimal('How likely this entry is taken, from 0 to 1.', 1),
    Precedence: integer('Entries with a lower number are tried first.', 0),
    MinQuantity: nullable(integer('The older name of MinStack.')),
    MaxQuantity: nullable(integer('The older name of MaxStack.')),
  });

  const requests = texts('The requests of which one is picked: an item id, then perhaps the least and the most.');

  return modelWith(['Id'], {
    Id: ID,
    RequiredTags: texts('The context tags of which a fish needs all.'),
    Precedence: integer('Of the entries that fit a fish, the lowest number wins.', 0),
    MaxPopulation: integer('How many fish the pond holds. -1 leaves it to the requests.', -1),
    SpawnTime: integer('The days until there is one more. -1 goes by the price of the fish.', -1),
    PopulationGates: map('What the fish ask for before they reach each number.', requests, {
      propertyNames: {
        pattern: String.raw`^\s*[+-]?\d+\s*$`,
        verdicts: { pattern: ['error', 'This must be a number of fish, or Content Patcher skips the entry.'] },
      },
    }),
    ProducedItems: list('What the pond can yield on a day.', product),
    BaseMinProduceChance: decimal('How likely it yields with the fewest fish.', 0.15),
    BaseMaxProduceChance: decimal('How likely it yields with ten.', 0.95),
    WaterColor: list('Tints for the water. The first that applies is used.', water),
    CustomFields: CUSTOM_FIELDS,
  });
}
