// The fields by which the game's data makes items, and the modifiers that change a number.
// Source: Stardew Valley, GenericSpawnItemData.cs and QuantityModifier.cs, and ItemQueryResolver.cs, ApplyItemFields.

import type { BoundNode } from '../../../../schema/boundNode';
import { choice, decimal, flag, integer, list, model, type Schema, text } from '../../../../schema/schema';
import { lazy } from '../../../../text/memo';
import { colour, condition, type Fields, ID, nullable, shownText, textMap } from './fields';
import { idsInItemQuery, itemQuery } from './itemQuery';

export const ITEM_QUERY = text('An item id such as (O)24, or an item query.', {
  rules: itemQuery,
  format: idsInItemQuery,
});

const modifier = lazy(() =>
  model({
    Id: ID,
    Condition: condition('when it applies.'),
    Modification: choice('What is done with the amount.', ['Add', 'Subtract', 'Multiply', 'Divide', 'Set'], 'Add'),
    Amount: decimal('The number to apply.', 0),
    RandomAmount: list('Numbers of which one is picked in place of Amount.', { type: 'number' }),
  }),
);

export const modifiers = (what: string): Schema => list(`Changes to ${what}`, modifier());

export const MODIFIER_MODE = choice(
  'Whether the modifiers apply one after another, or only the one with the lowest or highest result.',
  ['Stack', 'Minimum', 'Maximum'],
  'Stack',
);

export const spawnFields = lazy((): Fields => ({
  Id: text('A name for this entry, by default the item id. Never a query.'),
  ItemId: ITEM_QUERY,
  RandomItemId: list('Ids or queries of which one is picked in place of ItemId.', ITEM_QUERY),
  PerItemCondition: condition('which items of a query are kept.'),
  MaxItems: nullable(integer('How many items of a query are kept.')),
  MinStack: integer('The smallest stack. -1 leaves it unchanged.', -1),
  MaxStack: integer('The largest stack. -1 leaves it unchanged.', -1),
  Quality: integer('0 is normal, 1 silver, 2 gold and 4 iridium. -1 leaves it unchanged.', -1),
  ToolUpgradeLevel: integer('The tier of a tool. -1 leaves it unchanged.', -1),
  IsRecipe: flag('Gives the recipe in place of the item.'),
  ObjectInternalName: text('Replaces the internal name.'),
  ObjectDisplayName: shownText('Replaces the name that players see.'),
  ObjectColor: colour('Tints the item.'),
  ModData: textMap('Data that is copied to the item.'),
  StackModifiers: modifiers('the size of the stack.'),
  StackModifierMode: MODIFIER_MODE,
  QualityModifiers: modifiers('the quality.'),
  QualityModifierMode: MODIFIER_MODE,
}));

/** An entry that gives items under a condition, with the fields that its asset adds. */
export function spawn(more: Fields = {}): Schema {
  return model({ ...spawnFields(), Condition: condition('when this entry applies.'), ...more });
}

/** What the game calls an entry that has no Id. */
export function impliedSpawnId(entry: BoundNode): string | undefined {
  const randomIds = entry.itemsIn('RandomItemId').map((id) => id.text);
  const id = entry.field('ItemId')?.text ?? randomIds.join('|');
  const isRecipe = entry.field('IsRecipe');
  if (id === '' || isRecipe?.hasToken) return undefined;
  return isRecipe?.scalar === true ? `${id} (Recipe)` : id;
}
