// The fields of an EditMap patch. Source: Content Patcher, PatchLoader.cs, LoadPatch, and EditMapPatch.cs, TryApplyTile.

import type { BoundNode } from '../../../../schema/boundNode';
import { list, type Schema, text } from '../../../../schema/schema';
import type { Diagnostic } from '../../../../text/diagnostic';
import { tileAction, touchAction } from '../../formats/tileAction';
import { dictionary, hasContent, hasTokens, keyword, lacks, missing, PATCH_IGNORED, rawText, record } from './fields';
import { area, position, wholeNumber } from './numbers';
import { MAP_TEXT_OPERATIONS } from './textOperations';
import { addedWarp, warpList } from './warps';

const SKIPPED = 'Content Patcher skips this tile.';

/** Any name is allowed. The listed ones are the game's most used. */
function properties(description: string, known: Record<string, Schema>): Schema {
  return { ...dictionary(`${description} null deletes one.`, { type: 'string' }), properties: known };
}

/** Source: Stardew Valley, GameLocation.cs. */
const MAP_PROPERTIES = properties("Sets the map's own properties, by name.", {
  Warp: text('All warps of the map, each as "fromX fromY location toX toY". "AddWarps" keeps those that it has.', {
    format: warpList,
  }),
  NPCWarp: text('Warps that only villagers take, written as for Warp.', { format: warpList }),
  Music: text('The id of the music that plays here.'),
  Outdoors: text('Any value makes this an outdoor location.'),
  LocationContext: text('The part of the world whose weather holds here, as a key of Data/LocationContexts.'),
  AmbientLight: text('How much red, green and blue is taken from the light indoors, as three numbers.'),
  Light: text('Lamps, each as "x y kind".'),
  Doors: text('Doors inside a building, each as "x y tilesheet index".'),
  DayTiles: text('Tiles that change in the morning, each as "layer x y index".'),
  NightTiles: text('Tiles that change at night, each as "layer x y index".'),
});

const TILE_PROPERTIES = properties("Sets the tile's properties, by name.", {
  Action: text('What happens when the player clicks the tile. It counts on the layer Buildings.', {
    format: tileAction,
  }),
  TouchAction: text('What happens when the player steps on the tile. It counts on the layer Back.', {
    format: touchAction,
  }),
  Passable: text('On Buildings it lets the player through, and on Back it blocks the way.'),
  Diggable: text('On Back, any value lets a hoe till the tile.'),
  Water: text('On Back, any value makes the tile water.'),
  Type: text('On Back, the kind of ground, such as Dirt, Grass, Stone or Wood.'),
});

function checkRemove(value: BoundNode): Diagnostic[] {
  if (hasTokens(value) || /^\s*(true|false)?\s*$/i.test(rawText(value))) return [];
  return [value.diagnostic('warning', `"Remove" must be true or false. ${SKIPPED}`)];
}

function* checkTile(tile: BoundNode): Generator<Diagnostic> {
  yield* missing(tile, 'A tile', 'Layer', SKIPPED);
  // An empty position has a diagnostic of its own.
  if (!tile.field('Position')) yield* missing(tile, 'A tile', 'Position', PATCH_IGNORED);

  const remove = tile.field('Remove');
  const isEdited = ['SetIndex', 'SetTilesheet', 'SetProperties'].some((name) => hasContent(tile.field(name)?.node));
  const isWhole = !lacks(tile, 'SetIndex') && !lacks(tile, 'SetTilesheet');
  if (remove && /^\s*true\s*$/i.test(rawText(remove)) && isEdited && !isWhole) {
    const message = `A tile that is removed and set anew needs both "SetTilesheet" and "SetIndex". ${SKIPPED}`;
    yield remove.diagnostic('warning', message);
  }
}

const TILE = record(
  {
    Layer: text('The layer that has the tile.', { examples: ['Back', 'Buildings', 'Paths', 'Front', 'AlwaysFront'] }),
    Position: position('Where the tile is.'),
    SetTilesheet: text("The id of one of the map's tile sheets. A new tile needs it."),
    SetIndex: wholeNumber('Which picture of the tile sheet to show, counted from 0. A new tile needs it.'),
    SetProperties: TILE_PROPERTIES,
    Remove: {
      type: ['boolean', 'string'],
      description: 'Deletes the tile with its properties, before the other fields set a new one.',
      rules: { check: checkRemove },
      verdicts: { type: ['warning', `"Remove" must be true or false. ${SKIPPED}`] },
    },
  },
  checkTile,
);

const WARP = text('A warp, as "fromX fromY location toX toY".', { format: addedWarp });

export const MAP_EDITS: Record<string, Schema> = {
  FromArea: area('The part of "FromFile" to copy. By default all of it.', 'tiles'),
  ToArea: area('Where to put it, with the same size. By default at the top left. The map grows to fit.', 'tiles'),
  PatchMode: keyword(
    'What becomes of the tiles that are there.',
    {
      ReplaceByLayer: 'Each layer of the file replaces its namesake, empty tiles too. Other layers stay.',
      Overlay: 'Only the tiles that the file has are replaced.',
      Replace: 'All layers are cleared in the area first.',
    },
    'ReplaceByLayer',
  ),
  MapProperties: MAP_PROPERTIES,
  MapTiles: list('Adds, changes or removes single tiles.', TILE),
  AddWarps: list('Adds warps. They win over older ones on the same tile.', WARP),
  AddNpcWarps: list('Adds warps that only villagers take.', WARP),
  TextOperations: MAP_TEXT_OPERATIONS,
};
