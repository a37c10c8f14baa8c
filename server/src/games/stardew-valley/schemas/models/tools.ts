// An entry of Data/Tools. Source: Stardew Valley, ToolData.cs and ToolUpgradeData.cs.

import { flag, integer, list, model, type Schema, text } from '../../../../schema/schema';
import { condition, CUSTOM_FIELDS, itemId, modelWith, shownText, textMap, texture } from './fields';

/** Source: Stardew Valley, ToolDataDefinition.cs, CreateToolInstance. */
const TOOL_CLASSES = [
  'Axe',
  'FishingRod',
  'GenericTool',
  'Hoe',
  'Lantern',
  'MeleeWeapon',
  'MilkPail',
  'Pan',
  'Pickaxe',
  'Raft',
  'Shears',
  'Slingshot',
  'Wand',
  'WateringCan',
];

function upgrade(): Schema {
  return model({
    Condition: condition('when this upgrade is offered.'),
    RequireToolId: itemId('The tool that is traded in.'),
    Price: integer('The price in gold. -1 means the SalePrice.', -1),
    TradeItemId: itemId('An item that it also costs.'),
    TradeItemAmount: integer('How many of that item.', 1),
  });
}

export function tool(): Schema {
  return modelWith(['ClassName', 'Name', 'DisplayName', 'Description', 'Texture', 'SpriteIndex'], {
    ClassName: text('The class that gives the tool its behaviour.', {
      enum: TOOL_CLASSES,
      verdicts: { enum: ['warning', 'With any other, the player gets an error tool.'] },
    }),
    Name: text('The internal name.'),
    DisplayName: shownText('The name that players see.'),
    Description: shownText('The description that players see.'),
    Texture: texture('Its sprite sheet.'),
    SpriteIndex: integer('Its cell of 16 by 16 pixels in the sheet.', 0),
    MenuSpriteIndex: integer('The cell of its icon. -1 means the SpriteIndex.', -1),
    SalePrice: integer('The price in shops.', -1),
    AttachmentSlots: integer('The number of slots. -1 leaves it to the class.', -1),
    UpgradeLevel: integer('The tier. -1 leaves it to the class.', -1),
    ApplyUpgradeLevelToDisplayName: flag(
      "Puts the tier's metal before the name. Only older versions of the game have this.",
    ),
    CanBeLostOnDeath: flag('The player can lose it by dying.'),
    ConventionalUpgradeFrom: itemId(
      'The tool that is traded in for the usual price of the tier. Tried before UpgradeFrom.',
    ),
    UpgradeFrom: list('Ways to get it as an upgrade. The first that fits is used.', upgrade()),
    SetProperties: textMap('Public C# members of the tool to set, in their exact letter case.'),
    ModData: textMap('Data that is copied to each tool of this kind.'),
    CustomFields: CUSTOM_FIELDS,
  });
}
