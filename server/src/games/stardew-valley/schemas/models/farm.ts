// Data/AdditionalFarms, AdditionalWallpaperFlooring, Fences, FloorsAndPaths and HomeRenovations.
// Source: Stardew Valley, ModFarmType.cs, ModWallpaperOrFlooring.cs, FenceData.cs, FloorPathData.cs and HomeRenovation.cs.

import { choice, decimal, flag, integer, list, model, type Schema, text, texts } from '../../../../schema/schema';
import { stringKey } from '../../symbols/ids';
import { CUSTOM_FIELDS, ID, itemId, mapName, modelWith, sound, textMap, texture } from './fields';
import { point, rectangle, vector } from './geometry';

export function farmType(): Schema {
  return modelWith(['Id', 'TooltipStringPath', 'MapName'], {
    Id: ID,
    TooltipStringPath: text('"Asset:key" of a text with its name, an underscore and its description.', {
      format: stringKey,
    }),
    MapName: mapName('Its map.'),
    IconTexture: texture('Its icon for a new game, 22 by 20 pixels.'),
    WorldMapTexture: texture('Its picture on the world map.'),
    SpawnMonstersByDefault: flag('A new game starts with monsters turned on.'),
    ModData: textMap('Data for mods.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function wallpaperSet(): Schema {
  return modelWith(['Id', 'Texture', 'Count'], {
    Id: text('The name of the set. Its items are called Id:0, Id:1 and so on.'),
    Texture: texture('The sheet, which is 256 pixels wide.'),
    IsFlooring: flag('It has floors and not wallpapers.'),
    Count: integer('How many it has.', 0),
  });
}

export function fence(): Schema {
  return modelWith(['Health', 'Texture'], {
    Health: integer('How long it lasts.', 0),
    RepairHealthAdjustmentMinimum: decimal('The least that is added to that at random.', 0),
    RepairHealthAdjustmentMaximum: decimal('The most that is added to that at random.', 0),
    Texture: texture('Its sprite sheet.'),
    PlacementSound: sound('when it is placed.'),
    RemovalSound: sound('when it is taken down.'),
    RemovalToolIds: texts('The ids of the tools that take it down.'),
    RemovalToolTypes: texts('The full names of the C# classes of such tools.'),
    RemovalDebrisType: integer('The kind of chips that fly then.', 14),
    HeldObjectDrawOffset: vector('Shifts a torch on it, in pixels.'),
    LeftEndHeldObjectDrawX: decimal('Replaces the x of that shift at the left end of a fence.', -1),
    RightEndHeldObjectDrawX: decimal('Replaces the x of that shift at the right end.', 0),
  });
}

export function floorOrPath(): Schema {
  return modelWith(['Id', 'ItemId', 'Texture'], {
    Id: text('The same as the key of the entry.'),
    ItemId: itemId('What lays it.'),
    Texture: texture('Its sprite sheet.'),
    Corner: point('The top left pixel of its sprites.'),
    WinterTexture: texture('Its sheet for the winter outdoors.'),
    WinterCorner: point('The top left pixel in that sheet.'),
    PlacementSound: sound('when it is laid.'),
    RemovalSound: sound('when it is taken up.'),
    FootstepSound: sound('for a step on it.'),
    RemovalDebrisType: integer('The kind of chips that fly when it is taken up.', 14),
    ConnectType: choice('How its tiles join.', ['Default', 'Path', 'CornerDecorated', 'Random'], 'Default'),
    ShadowType: choice('The shadow under it.', ['None', 'Square', 'Contoured'], 'None'),
    CornerSize: integer('The pixels of an inner corner.', 4),
    FarmSpeedBuff: decimal('Added to the walking speed on the farm. -1 leaves it to the game.', -1),
  });
}

export function renovation(): Schema {
  const state = modelWith(['Type', 'Key', 'Value'], {
    Type: text('Whether Key names a mail flag or a number of the farmhouse.', { examples: ['Mail', 'Value'] }),
    Key: text('The flag, or the name of the number.'),
    Value: text('The number. For a flag, 1 is set and 0 is not.'),
  });

  return modelWith(['TextStrings'], {
    TextStrings: text('"Asset:key" of its name, description and prompt, with slashes between them.', {
      format: stringKey,
    }),
    AnimationType: text('What it looks like.', { examples: ['build', 'destroy'] }),
    CheckForObstructions: flag('The area must be empty.'),
    Price: integer('What it costs. Below 0 it is a refund.', 0),
    RoomId: text('A name that ties a refund to the purchase of the same room.'),
    Requirements: list('What must hold for Robin to offer it.', state),
    RenovateActions: list('What it changes.', state),
    RectGroups: list(
      'The places that the player can pick.',
      model({ Rects: list('The parts of one.', rectangle('Tiles.')) }),
    ),
    SpecialRect: text('A place that the game works out.', { examples: ['crib'] }),
    CustomFields: CUSTOM_FIELDS,
  });
}
