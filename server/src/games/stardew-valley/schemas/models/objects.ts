// Data/Objects and Data/BigCraftables. Source: Stardew Valley, the models in GameData.Objects and GameData.BigCraftables.

import { decimal, flag, integer, list, model, type Schema, text, texts } from '../../../../schema/schema';
import { locationName, optional } from '../../symbols/ids';
import { buffEffects } from './buffs';
import { colour, CUSTOM_FIELDS, keyedBy, modelWith, part, setsFlag, shownText, texture } from './fields';
import { spawn } from './spawning';

export function object(): Schema {
  const buff = model({
    Id: text('A name for this entry, by default its BuffId.'),
    BuffId: text('The key in Data/Buffs to start from. Without it, this is the usual buff of food or drink.'),
    IconTexture: texture('The sheet with an icon that replaces those of the single effects.'),
    IconSpriteIndex: integer('The cell of that icon.', 0),
    Duration: integer('How long it lasts, in minutes of the game. -2 means until the day ends.', 0),
    IsDebuff: flag('Counts as harmful.'),
    GlowColor: colour('Makes the player glow.'),
    CustomAttributes: part('What it does to the player.', buffEffects()),
    CustomFields: CUSTOM_FIELDS,
  });

  const geodeDrop = spawn({
    Chance: decimal('How likely this entry is taken, from 0 to 1.', 1),
    Precedence: integer('Entries with a lower number are tried first.', 0),
    SetFlagOnPickup: setsFlag('A mail flag that the player gets with the item.'),
  });

  return modelWith(['DisplayName', 'Description'], {
    Name: text('The internal name, usually the same as the id.'),
    DisplayName: shownText('The name that players see.'),
    Description: shownText('The text of its tooltip.'),
    Type: text('A broad kind. The museum takes Arch and Minerals.', {
      examples: ['Basic', 'Arch', 'Cooking', 'Crafting', 'Fish', 'Litter', 'Minerals', 'Quest', 'Ring', 'Seeds'],
    }),
    Category: integer('A negative number, such as -75 vegetable, -79 fruit, -80 flower, -4 fish or -7 dish.', 0),
    Price: integer('The gold that the player gets for it at normal quality.', 0),
    Texture: texture('Its sprite sheet, by default Maps/springobjects.'),
    SpriteIndex: integer('Its cell of 16 by 16 pixels in the sheet, counted from 0.', 0),
    ColorOverlayFromNextIndex: flag('When the item has a colour, only the next cell is tinted, and drawn on top.'),
    Edibility: integer('Eating it gives 2.5 times this in energy. -300 means that it cannot be eaten.', -300),
    IsDrink: flag('The player drinks it, and its buff can run beside that of a food.'),
    Buffs: list('What eating it does for a while.', buff),
    GeodeDropsDefaultItems: flag('Makes it a geode that can give the usual stone, clay and ores.'),
    GeodeDrops: list('Makes it a geode. The first entry that succeeds is what it holds.', geodeDrop),
    ArtifactSpotChances: keyedBy(optional(locationName), 'For an artifact: its chance in each location.', {
      type: 'number',
    }),
    CanBeGivenAsGift: flag('Villagers accept it.', true),
    CanBeTrashed: flag('The player can throw it away.', true),
    ExcludeFromFishingCollection: flag('Keeps it off the page of fish, and out of perfection.'),
    ExcludeFromShippingCollection: flag('Keeps it off the page of shipped items, and out of perfection.'),
    ExcludeFromRandomSale: flag('Keeps it out of random stock, such as that of the travelling cart.'),
    ContextTags: texts('Labels by which recipes, machines and tastes can match it, such as color_red.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function bigCraftable(): Schema {
  return modelWith(['DisplayName', 'Description'], {
    Name: text('The internal name, usually the same as the id.'),
    DisplayName: shownText('The name that players see.'),
    Description: shownText('The text of its tooltip.'),
    Price: integer('The gold that the player gets for it.', 0),
    Fragility: integer('What a tool does to it: 0 picks it up, 1 destroys it, 2 nothing.', 0),
    CanBePlacedOutdoors: flag('It may stand outside.', true),
    CanBePlacedIndoors: flag('It may stand inside.', true),
    IsLamp: flag('Gives light in the dark.'),
    Texture: texture('Its sprite sheet, by default TileSheets/Craftables.'),
    SpriteIndex: integer('Its cell of 16 by 32 pixels in the sheet, counted from 0.', 0),
    ContextTags: texts('Labels by which recipes, machines and tastes can match it.'),
    CustomFields: CUSTOM_FIELDS,
  });
}
