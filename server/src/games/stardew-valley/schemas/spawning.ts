// The entries by which the game's data makes items, and the assets that have them.

import { choice, decimal, flag, integer, list, map, model, type Schema, text } from '../../../schema/schema';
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

/** Of these assets, only the ways to their items are described. */
const having = (properties: Record<string, Schema>): Schema => model(properties, { additionalProperties: true });
const listOf = (items: Schema): Schema => ({ type: 'array', items });
const spawn = having(spawnFields);
const spawnLists = (...names: string[]): Record<string, Schema> =>
  Object.fromEntries(names.map((name) => [name, list('Entries that give items.', spawn)]));
const entries = (properties: Record<string, Schema>): Schema => map('', having(properties));

export const ASSETS_WITH_ITEMS: Record<string, Schema> = {
  'Data/Shops': entries(spawnLists('Items')),
  'Data/Machines': entries({ OutputRules: listOf(having(spawnLists('OutputItem'))) }),
  'Data/Locations': entries(spawnLists('Fish', 'Forage', 'ArtifactSpots')),
  'Data/Objects': entries(spawnLists('GeodeDrops')),
  'Data/GarbageCans': having({ ...spawnLists('BeforeAll', 'AfterAll'), GarbageCans: entries(spawnLists('Items')) }),
  'Data/FruitTrees': entries(spawnLists('Fruit')),
  'Data/WildTrees': entries(spawnLists('SeedDropItems', 'ShakeItems', 'ChopItems', 'TapItems')),
  'Data/GiantCrops': entries(spawnLists('HarvestItems')),
  'Data/Characters': entries(spawnLists('WinterStarGifts')),
  'Data/Movies': entries(spawnLists('CranePrizes')),
  'Data/Weapons': entries({ Projectiles: listOf(having({ Item: spawn })) }),
  'Data/FishPondData': entries({ ProducedItems: listOf(having({ ItemId: query })) }),
  'Data/Pets': entries({ Gifts: listOf(having({ QualifiedItemID: query })) }),
};
