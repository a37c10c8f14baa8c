// The entries by which the game's data makes items, and the assets that have them.
// Source: Stardew Valley, GenericSpawnItemData.cs and QuantityModifier.cs, and ItemQueryResolver.cs, ApplyItemFields.

import { choice, decimal, flag, integer, list, map, model, type Schema, text } from '../../../../schema/schema';
import { condition, entry, shownText, textMap } from './fields';
import { itemQuery } from './itemQuery';

const query = text('An item id such as (O)24, or an item query.', { rules: itemQuery });

const modifier = entry({
  Id: text('A name for this modifier.'),
  Modification: choice('What is done with the amount.', ['Add', 'Subtract', 'Multiply', 'Divide', 'Set']),
  Amount: decimal('The number to apply.'),
  RandomAmount: list('Numbers of which one is picked in place of Amount.', { type: 'number' }),
  Condition: condition('when it applies.'),
});

const modifierMode = choice(
  'Whether the modifiers apply one after another, or only the one with the lowest or highest result.',
  ['Stack', 'Minimum', 'Maximum'],
  'Stack',
);

export const spawnFields: Record<string, Schema> = {
  Id: text('A name for this entry, by default the item id. Never a query.'),
  ItemId: query,
  RandomItemId: list('Ids or queries of which one is picked in place of ItemId.', query),
  Condition: condition('when this entry applies.'),
  PerItemCondition: condition('which items of a query are kept.'),
  MaxItems: integer('How many items of a query are kept.', undefined, { isNullable: true }),
  MinStack: integer('The smallest stack. -1 leaves it unchanged.', -1),
  MaxStack: integer('The largest stack. -1 leaves it unchanged.', -1),
  Quality: integer('0 is normal, 1 silver, 2 gold and 4 iridium. -1 leaves it unchanged.', -1),
  ToolUpgradeLevel: integer('The tier of a tool. -1 leaves it unchanged.', -1),
  IsRecipe: flag('Gives the recipe in place of the item.'),
  ObjectInternalName: text('Replaces the internal name.'),
  ObjectDisplayName: shownText('Replaces the name that players see.'),
  ObjectColor: text('Tints the item. Only in newer versions of the game.'),
  ModData: textMap('Data that is copied to the item.'),
  StackModifiers: list('Changes to the size of the stack.', modifier),
  StackModifierMode: modifierMode,
  QualityModifiers: list('Changes to the quality.', modifier),
  QualityModifierMode: modifierMode,
};

/** A model of which only the fields that lead to items are described. */
const partialModel = (properties: Record<string, Schema>): Schema => model(properties, { additionalProperties: true });
const listOf = (items: Schema): Schema => ({ type: 'array', items });
const spawn = partialModel(spawnFields);
const spawnLists = (...names: string[]): Record<string, Schema> =>
  Object.fromEntries(names.map((name) => [name, list('Entries that give items.', spawn)]));
const entriesWith = (properties: Record<string, Schema>): Schema => map('', partialModel(properties));

export const ASSETS_WITH_ITEMS: Record<string, Schema> = {
  'Data/Shops': entriesWith(spawnLists('Items')),
  'Data/Machines': entriesWith({ OutputRules: listOf(partialModel(spawnLists('OutputItem'))) }),
  'Data/Locations': entriesWith(spawnLists('Fish', 'Forage', 'ArtifactSpots')),
  'Data/Objects': entriesWith(spawnLists('GeodeDrops')),
  'Data/GarbageCans': partialModel({
    ...spawnLists('BeforeAll', 'AfterAll'),
    GarbageCans: entriesWith(spawnLists('Items')),
  }),
  'Data/FruitTrees': entriesWith(spawnLists('Fruit')),
  'Data/WildTrees': entriesWith(spawnLists('SeedDropItems', 'ShakeItems', 'ChopItems', 'TapItems')),
  'Data/GiantCrops': entriesWith(spawnLists('HarvestItems')),
  'Data/Characters': entriesWith(spawnLists('WinterStarGifts')),
  'Data/Movies': entriesWith(spawnLists('CranePrizes')),
  'Data/Weapons': entriesWith({ Projectiles: listOf(partialModel({ Item: spawn })) }),
  'Data/FishPondData': entriesWith({ ProducedItems: listOf(partialModel({ ItemId: query })) }),
  'Data/Pets': entriesWith({ Gifts: listOf(partialModel({ QualifiedItemID: query })) }),
};
