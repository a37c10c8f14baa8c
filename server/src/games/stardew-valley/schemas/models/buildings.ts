// An entry of Data/Buildings. Source: Stardew Valley, BuildingData.cs and the other models in GameData.Buildings.

import { choice, decimal, flag, integer, list, type Schema, text, texts } from '../../../../schema/schema';
import { tileAction } from '../../formats/tileAction';
import { chestId } from './chests';
import { collisionMap } from './collisionMap';
import {
  condition,
  CUSTOM_FIELDS,
  divisor,
  setsFlag,
  location,
  mapName,
  modelWith,
  nullable,
  several,
  texture,
  ID,
  itemId,
  shownText,
  textMap,
} from './fields';
import { point, rectangle, vector } from './geometry';
import { spawn } from './spawning';

function materials(): Schema {
  return list(
    'The items that building it costs.',
    modelWith(['ItemId', 'Amount'], {
      Id: text('Always the same as ItemId.'),
      ItemId: itemId('The material.'),
      Amount: integer('How many.', 0),
    }),
  );
}

const METADATA = textMap('Properties for the game, such as ChimneyPosition.');
const GENERAL_NAME = shownText('The name of the whole family of buildings.');

function skin(): Schema {
  return modelWith(['Id', 'Texture'], {
    Id: ID,
    Name: shownText('Replaces the name of the building.'),
    NameForGeneralType: GENERAL_NAME,
    Description: shownText('Replaces its description.'),
    Texture: texture('The sprite.'),
    Condition: condition('when the skin is offered.'),
    BuildDays: nullable(integer('Replaces the days to build.')),
    BuildCost: nullable(integer('Replaces the price.')),
    BuildMaterials: materials(),
    ShowAsSeparateConstructionEntry: flag('Gives the skin its own page in the menu.'),
    Metadata: METADATA,
  });
}

function chest(): Schema {
  return modelWith(['Id', 'Type'], {
    Id: ID,
    Type: choice('Players put items into a Load chest, take them from a Collect chest, and do both with a Chest.', [
      'Chest',
      'Collect',
      'Load',
    ]),
    Sound: text('The cue that plays when it is used.'),
    InvalidItemMessage: shownText('Shown for an item that no conversion takes.'),
    InvalidItemMessageCondition: condition('when that message is shown.'),
    InvalidCountMessage: shownText('Shown for too few items.'),
    ChestFullMessage: shownText('Shown when there is no room.'),
    DisplayTile: vector('The tile over which a bubble shows that something is ready. -1, -1 means none.'),
    DisplayHeight: decimal('The height of that bubble, in tiles.', 0),
  });
}

const NO_CHANCE: Schema = {
  description: 'Has no effect here.',
  not: {},
  verdicts: {
    not: ['warning', 'Produced items have no Chance, so the game ignores this. Use a Condition such as "RANDOM 0.5".'],
  },
};

/** Source: Stardew Valley, Building.cs, CheckItemConversionRule. */
function conversion(): Schema {
  return modelWith(['Id', 'RequiredTags', 'SourceChest', 'DestinationChest', 'ProducedItems'], {
    Id: ID,
    RequiredTags: texts('The context tags of which an input needs all.'),
    RequiredCount: divisor('How many inputs one conversion uses up.', 1),
    MaxDailyConversions: integer('How often it runs in a day. Below 0 there is no limit.', 1),
    SourceChest: chestId('The chest that holds the inputs.', ['warning', 'this conversion never runs']),
    DestinationChest: chestId('The chest that gets the products.', [
      'error',
      'the game throws an exception when it produces an item',
    ]),
    ProducedItems: list('What comes out.', spawn({ Chance: NO_CHANCE })),
  });
}

/** Source: Stardew Valley, BuildingDrawLayer.cs, GetSourceRect, and Building.cs, draw. */
function drawLayer(): Schema {
  return modelWith(['Id', 'SourceRect', 'DrawPosition'], {
    Id: ID,
    Texture: texture("The sprite, if it is not the building's."),
    SourceRect: rectangle('The pixels of the first frame.'),
    DrawPosition: vector('Where it is drawn, in pixels from the top left of the building.'),
    DrawInBackground: flag('Draws it behind the building.'),
    SortTileOffset: decimal('Shifts its place in the drawing order, in tiles.', 0),
    OnlyDrawIfChestHasContents: chestId('Hides the layer while this chest is empty.', [
      'warning',
      'this layer is never drawn in the world',
    ]),
    FrameCount: divisor('The number of frames.', 1),
    FrameDuration: divisor('Milliseconds for each frame.', 90),
    FramesPerRow: divisor('Frames in a row of the texture. -1 means all.', -1),
    AnimalDoorOffset: point('How many pixels it moves when the animal door is open.'),
  });
}

function placementTile(): Schema {
  return modelWith(['TileArea'], {
    TileArea: rectangle('The tiles.'),
    OnlyNeedsToBePassable: flag('It is enough that one can walk there.'),
  });
}

function indoorItem(): Schema {
  return modelWith(['Id', 'ItemId', 'Tile'], {
    Id: ID,
    ItemId: itemId('What is placed.'),
    Tile: point('Its tile in the interior.'),
    Indestructible: flag('Players cannot remove it.'),
    ClearTile: flag('Moves away what is on the tile.', true),
  });
}

function itemMove(): Schema {
  return modelWith(['Id'], {
    Id: ID,
    Source: point('The first tile to move from.'),
    Destination: point('The first tile to move to.'),
    Size: point('The size of the area, by default 1 by 1.'),
    UnlessItemId: itemId('An item that stays where it is.'),
  });
}

function actionTile(): Schema {
  return modelWith(['Id', 'Tile', 'Action'], {
    Id: ID,
    Tile: point('The tile. Of two actions for one tile, the last wins.'),
    Action: text('The action that a click runs.', { format: tileAction }),
  });
}

function tileProperty(): Schema {
  return modelWith(['Id', 'Name', 'Layer', 'TileArea'], {
    Id: ID,
    Name: text('The name of the property.'),
    Value: text('Its value.'),
    Layer: text('The layer of the map.'),
    TileArea: rectangle('The tiles that get it.'),
  });
}

export function building(): Schema {
  return modelWith(['Name', 'Description', 'Texture'], {
    Name: shownText('The name in the construction menu.'),
    NameForGeneralType: GENERAL_NAME,
    Description: shownText('The description in the construction menu.'),
    Texture: texture('The sprite.'),
    Skins: list('Other looks that players can choose.', skin()),
    BuildingType: text('The full name of its C# class.'),

    Builder: text('Whose menu offers it. With null, nobody does.', { default: 'Robin', examples: ['Robin', 'Wizard'] }),
    BuildCondition: condition('when it is offered.'),
    BuildCost: integer('The price in gold.', 0),
    BuildDays: integer('The days that building it takes.', 0),
    BuildMaterials: materials(),
    BuildingToUpgrade: text('The key of the building that it replaces.'),
    MagicalConstruction: flag('Builds it at once, in the style of the Wizard.'),
    AddMailOnBuild: several(setsFlag('Letters that are sent when it is built.')),
    AdditionalPlacementTiles: list('Tiles beyond its footprint that must be clear too.', placementTile()),
    BuildMenuDrawOffset: point('Shifts the sprite in the menu, in pixels.'),
    UpgradeSignTile: vector('The tile of the sign that stands during an upgrade.'),
    UpgradeSignHeight: decimal('The height of that sign, in pixels.', 0),

    Size: point('The footprint in tiles, by default 1 by 1.'),
    CollisionMap: text(
      'One line for each row of tiles. X blocks, and O is open. Without it, the whole footprint blocks.',
      { rules: collisionMap },
    ),
    SourceRect: rectangle('The pixels of the sprite, by default the whole texture.'),
    SeasonOffset: point('How many pixels the sprite lies further on in the texture for each season after spring.'),
    DrawOffset: vector('Shifts the sprite in the world, in pixels.'),
    SortTileOffset: decimal('Shifts its place in the drawing order, in tiles.', 0),
    DrawShadow: flag('Draws a shadow under it.', true),
    FadeWhenBehind: flag('Turns it see-through while it hides the player.', true),
    AllowsFlooringUnderneath: flag('Paths may lie under it.', true),
    DrawLayers: list('More sprites, which can be animated.', drawLayer()),

    HumanDoor: point('The tile of the door. -1, -1 means none.'),
    AnimalDoor: rectangle('The tiles of the door for animals.'),
    AnimalDoorOpenDuration: decimal('The seconds that it takes to open.', 0),
    AnimalDoorCloseDuration: decimal('The seconds that it takes to close.', 0),
    AnimalDoorOpenSound: text('The cue for opening it.'),
    AnimalDoorCloseSound: text('The cue for closing it.'),

    IndoorMap: mapName('The map of the interior.'),
    IndoorMapType: text('The full name of the C# class of the interior.'),
    NonInstancedIndoorLocation: location('A location that exists already and serves as the interior.'),
    IndoorItems: list('What stands inside when it is built.', indoorItem()),
    IndoorItemMoves: list('What is moved inside when it is upgraded.', itemMove()),
    MaxOccupants: integer('How many animals can live in it.', 20),
    ValidOccupantTypes: texts('The House values of the animals that can.'),
    AllowAnimalPregnancy: flag('Animals can give birth in it.'),
    HayCapacity: integer('How much hay it stores.', 0),

    DefaultAction: text('The action for a click on a tile that has no other.', { format: tileAction }),
    ActionTiles: list('Actions for single tiles.', actionTile()),
    TileProperties: list('Map properties for its tiles.', tileProperty()),
    AdditionalTilePropertyRadius: integer('How many tiles beyond the footprint its properties reach.', 0),
    Chests: list('Its inventories.', chest()),
    ItemConversions: list('What it makes overnight from the items in its chests.', conversion()),

    Metadata: METADATA,
    ModData: textMap('Data that is copied to each building of this kind.'),
    CustomFields: CUSTOM_FIELDS,
  });
}
