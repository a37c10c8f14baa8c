// Data/WorldMap and Data/Minecarts. Source: Stardew Valley, the models in GameData.WorldMaps and GameData.Minecarts.

import { integer, list, model, type Schema, text } from '../../../../schema/schema';
import { locationName, optional } from '../../symbols/ids';
import {
  condition,
  CUSTOM_FIELDS,
  direction,
  ID,
  location,
  modelWith,
  nullable,
  several,
  shownText,
  textMap,
  texture,
} from './fields';
import { point, rectangle } from './geometry';
import { withUniqueId } from './listIds';

export function mapRegion(): Schema {
  const picture = modelWith(['Texture'], {
    Id: ID,
    Condition: condition('when it is drawn.'),
    Texture: texture('The image.'),
    SourceRect: rectangle('The pixels to take from it, by default all.'),
    MapPixelArea: rectangle('The pixels of the map that it covers, by default those of its area.'),
  });

  const area = modelWith(['Id'], {
    Id: ID,
    Condition: condition('when the map has this area.'),
    PixelArea: rectangle('The pixels of the map that belong to it.'),
    ScrollText: shownText('The caption under the map while the player is here.'),
    Textures: list('Images that are drawn over the base.', picture),
    Tooltips: list('What pointing at a part of it shows.', tooltip()),
    WorldPositions: list('The locations that lie in it. The first entry that fits places the player.', position()),
    CustomFields: CUSTOM_FIELDS,
  });

  return model({
    BaseTexture: list('The whole map. The first entry that applies is drawn.', picture),
    MapAreas: list('The places on it.', area),
    MapNeighborIdAliases: textMap("Short names for a tooltip's neighbours. Commas part those that are tried in turn."),
  });
}

function tooltip(): Schema {
  const neighbour = (side: string): Schema => text(`Where a controller moves ${side} from here, as "area/tooltip".`);
  return modelWith(['Id', 'Text'], {
    Id: ID,
    Condition: condition('when there is this tooltip.'),
    KnownCondition: condition('when it shows its text and not "???".'),
    PixelArea: rectangle('The pixels of the map that show it, by default the whole area.'),
    Text: shownText('What it says.'),
    LeftNeighbor: neighbour('left'),
    RightNeighbor: neighbour('right'),
    UpNeighbor: neighbour('up'),
    DownNeighbor: neighbour('down'),
  });
}

function position(): Schema {
  const zone = model({
    Id: ID,
    TileArea: rectangle('The tiles of the location.'),
    ScrollText: shownText('The caption while the player is on them.'),
  });
  // A name that no location has is merely never matched, and maps often list those of optional mods.
  const format = optional(locationName);

  return model({
    Id: text('A name for this entry, by default that of its location.'),
    Condition: condition('when this entry applies.'),
    LocationContext: text('The key in Data/LocationContexts that the location must have.'),
    LocationName: text('The location.', { format }),
    LocationNames: several(text('The locations, if there are several.', { format })),
    TileArea: rectangle('The tiles that this entry is for, by default all.'),
    ExtendedTileArea: nullable(rectangle('A wider area whose tiles count as the nearest edge of TileArea.')),
    MapPixelArea: rectangle('The pixels of the map over which those tiles are spread.'),
    ScrollText: shownText('Replaces the caption of the area.'),
    ScrollTextZones: list('Captions for parts of the location.', zone),
  });
}

export function minecartNetwork(): Schema {
  return model({
    Destinations: list('The stops.', minecartStop()),
    UnlockCondition: condition('when the carts run.'),
    LockedMessage: shownText('Shown while they do not.'),
    ChooseDestinationMessage: shownText('The question above the stops.'),
    BuyTicketMessage: shownText('Asks whether to pay. {0} is the price.'),
  });
}

/** Source: Stardew Valley, GameLocation.cs, ShowMineCartMenu. */
function minecartStop(): Schema {
  const fields = {
    Id: ID,
    DisplayName: shownText('Its line in the menu.'),
    Condition: condition('when it is offered.'),
    Price: integer('The fare in gold.', 0),
    BuyTicketMessage: shownText("Replaces the network's question about the fare."),
    TargetLocation: location('Where the player arrives.'),
    TargetTile: point('The tile there.'),
    TargetDirection: direction('Where the player faces then.'),
    CustomFields: CUSTOM_FIELDS,
  };
  const stop = model(fields, {
    required: ['Id', 'TargetLocation'],
    verdicts: { required: ['warning', 'The game logs a warning and leaves this stop out.'] },
  });
  return withUniqueId(stop, { ifRepeated: ['warning', 'Where both apply, the game offers only the first.'] });
}
