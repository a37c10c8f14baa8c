// Data/Crops, GiantCrops, FruitTrees and WildTrees. Source: Stardew Valley, the models in the GameData folders of those names.

import { choice, decimal, flag, integer, list, model, type Schema, text } from '../../../../schema/schema';
import {
  colour,
  condition,
  CUSTOM_FIELDS,
  type Fields,
  flagOrNull,
  ID,
  itemId,
  modelWith,
  nullable,
  season,
  several,
  shownText,
  texture,
} from './fields';
import { point } from './geometry';
import { MODIFIER_MODE, modifiers, spawn } from './spawning';

function plantingRules(): Schema {
  const rule = model({
    Id: ID,
    Condition: condition('when this rule applies.'),
    PlantedIn: { ...choice('What it is planted in.', ['Ground', 'GardenPot', 'Any'], 'Any'), isFlags: true },
    Result: choice('Default leaves it to the location.', ['Default', 'Allow', 'Deny'], 'Default'),
    DeniedMessage: shownText('Shown when this rule forbids it.'),
  });
  return list('Where it can be planted. The first rule that applies decides.', rule);
}

export function crop(): Schema {
  return modelWith(['Seasons', 'DaysInPhase', 'HarvestItemId', 'Texture'], {
    Seasons: several(season('The seasons in which it grows.')),
    DaysInPhase: list('The days that it spends on each sprite until it is ripe.', { type: 'integer' }),
    RegrowDays: integer('The days from one harvest to the next. -1 means that there is only one.', -1),
    IsRaised: flag('Grows on a trellis, which blocks the way.'),
    IsPaddyCrop: flag('Near water it waters itself and grows faster.'),
    NeedsWatering: flag('Grows only on days when it is watered.', true),
    PlantableLocationRules: plantingRules(),
    HarvestItemId: itemId('What it yields.'),
    HarvestMethod: choice('Whether it is picked by hand or cut.', ['Grab', 'Scythe'], 'Grab'),
    HarvestMinStack: integer('The smallest yield.', 1),
    HarvestMaxStack: integer('The largest yield, before any bonus.', 1),
    HarvestMaxIncreasePerFarmingLevel: decimal('Added to the largest yield for each level of farming.', 0),
    ExtraHarvestChance: decimal('The chance of one more, rolled again until it fails. At most 0.9 counts.', 0),
    HarvestMinQuality: integer('The lowest quality: 0 is normal, 1 silver, 2 gold and 4 iridium.', 0),
    HarvestMaxQuality: nullable(integer('The highest quality.')),
    TintColors: several(colour('Each plant takes one of these, as flowers do.')),
    Texture: texture('Its sprite sheet.'),
    SpriteIndex: integer('Its strip of 128 by 32 pixels in the sheet, which has two in a row.', 0),
    CountForMonoculture: flag('Shipping 300 earns the achievement Monoculture.'),
    CountForPolyculture: flag('The achievement Polyculture needs 15 shipped.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function giantCrop(): Schema {
  const harvest = spawn({
    Chance: decimal('How likely it drops, from 0 to 1.', 1),
    ForShavingEnchantment: flagOrNull('With true it drops only from a Shaving axe, with false only at the last blow.'),
    ScaledMinStackWhenShaving: nullable(integer('The smallest stack for each point of damage from such an axe.', 2)),
    ScaledMaxStackWhenShaving: nullable(integer('The largest such stack.', 2)),
  });

  return modelWith(['FromItemId', 'Texture'], {
    FromItemId: itemId('The harvest of the crops that merge into it.'),
    HarvestItems: list('What it yields.', harvest),
    Texture: texture('Its sprite sheet.'),
    TexturePosition: point('The top left pixel of its sprite.'),
    TileSize: point('The tiles that it covers, by default 3 by 3.'),
    Health: integer('The damage that fells it.', 3),
    Chance: decimal('How likely it forms in a night.', 0.01),
    Condition: condition('when it can form.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

function treeDrop(more: Fields = {}): Schema {
  return spawn({
    Season: nullable(season('The only season for it.')),
    Chance: decimal('How likely this entry is taken, from 0 to 1.', 1),
    ...more,
  });
}

export function fruitTree(): Schema {
  return modelWith(['DisplayName', 'Seasons', 'Fruit', 'Texture'], {
    DisplayName: shownText('The name of its kind, such as Cherry, without "tree".'),
    Seasons: several(season('The seasons in which it bears fruit.')),
    Fruit: list('Each day it grows the first entry that succeeds.', treeDrop()),
    Texture: texture('Its sprite sheet.'),
    TextureSpriteRow: integer('Its row of 80 pixels in the sheet, counted from 0.', 0),
    PlantableLocationRules: plantingRules(),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function wildTree(): Schema {
  const look = modelWith(['Texture'], {
    Texture: texture('The sprite sheet.'),
    Season: nullable(season('The only season for it.')),
    Condition: condition('when it applies.'),
  });

  const stages = ['Seed', 'Sprout', 'Sapling', 'Bush', 'Tree'];
  const chopDrop = treeDrop({
    MinSize: nullable(choice('The first stage that drops it.', stages)),
    MaxSize: nullable(choice('The last stage that drops it.', stages)),
    ForStump: nullable(flag('With true only the stump drops it, with false only the tree, with null both.')),
  });

  const tapProduct = treeDrop({
    PreviousItemId: several(text('Applies only after one of these products. "" stands for a new tapper.')),
    DaysUntilReady: integer('The days that it takes.', 0),
    DaysUntilReadyModifiers: modifiers('those days.'),
    DaysUntilReadyModifierMode: MODIFIER_MODE,
  });

  const seedDrop = treeDrop({ ContinueOnDrop: flag('Later entries are tried too after this one succeeds.') });

  return modelWith(['Textures'], {
    Textures: list('Its looks. The first that applies is used.', look),
    SeedItemId: itemId('Its seed.'),
    SeedPlantable: flag('The player can plant that seed.', true),
    PlantableLocationRules: plantingRules(),
    GrowthChance: decimal('How likely it grows a stage in a night.', 0.2),
    FertilizedGrowthChance: decimal('How likely it does so with fertilizer.', 1),
    GrowsInWinter: flag('It grows in winter too.'),
    GrowsMoss: flag('Moss can cover it.'),
    SeedSpreadChance: decimal('How likely it sows a seed nearby in a night.', 0.15),
    SeedOnShakeChance: decimal('How likely it has a seed to shake down on a day.', 0.05),
    SeedOnChopChance: decimal('How likely felling it drops seeds.', 0.75),
    DropWoodOnChop: flag('Felling it drops wood.', true),
    DropHardwoodOnLumberChop: flag('A Lumberjack can get hardwood from it.', true),
    IsLeafy: flag('Leaves fall when it is shaken.', true),
    IsLeafyInFall: flag('They do so in fall.', true),
    IsLeafyInWinter: flag('They do so in winter.'),
    IsStumpDuringWinter: flag('It shrinks to a stump for the winter.'),
    AllowWoodpeckers: flag('Woodpeckers visit it.', true),
    UseAlternateSpriteWhenNotShaken: flag('Shows its second sprite until it is shaken that day.'),
    UseAlternateSpriteWhenSeedReady: flag('Shows its second sprite while it has a seed.'),
    DebrisColor: text('The colour of its chips, or the number of a kind of debris.'),
    SeedDropItems: list('What falls in place of the seed.', seedDrop),
    ShakeItems: list('What else falls when it is shaken.', treeDrop()),
    ChopItems: list('What else drops when it is felled.', chopDrop),
    TapItems: list('What a tapper makes. The first entry that succeeds is used.', tapProduct),
    CustomFields: CUSTOM_FIELDS,
  });
}
