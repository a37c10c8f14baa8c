// Data/Locations and Data/LocationContexts.
// Source: Stardew Valley, the models in GameData.Locations and GameData.LocationContexts.

import { choice, decimal, flag, integer, list, map, model, type Schema, text, texts } from '../../../../schema/schema';
import { assetName, letterId, optional } from '../../symbols/ids';
import {
  condition,
  CUSTOM_FIELDS,
  type Fields,
  flagOrNull,
  ID,
  location,
  modelWith,
  nullable,
  part,
  season,
  setsFlag,
  shownText,
  sound,
} from './fields';
import { point, rectangle } from './geometry';
import { MODIFIER_MODE, modifiers, spawn } from './spawning';

export function locationData(): Schema {
  const creation = modelWith(['MapPath'], {
    MapPath: text('The asset name of its map, with Maps/.', { format: assetName() }),
    Type: text("The full name of its C# class. Saving fails with any but the game's own."),
    AlwaysActive: flag('Keeps it up to date for farmhands who are elsewhere. Buildings need that.'),
  });

  const artifactDrop = spawn({
    Chance: decimal('How likely this entry is taken, from 0 to 1.', 1),
    Precedence: integer('Entries with a lower number are tried first.', 0),
    ContinueOnDrop: flag('Later entries are tried too after this one succeeds.'),
    ApplyGenerousEnchantment: flag('A Generous hoe can double it.', true),
    OneDebrisPerDrop: flag('A stack falls as single items.', true),
  });

  const forage = spawn({
    Chance: decimal('How likely it appears once it is picked, from 0 to 1.', 1),
    Season: nullable(season('The only season for it.')),
  });

  return model({
    DisplayName: shownText('The name that players see.'),
    CreateOnLoad: part('Makes the game create the location. Without it, this entry only describes one.', creation),
    DefaultArrivalTile: nullable(point('Where a warp that names no tile ends.')),
    FormerLocationNames: texts('Earlier keys of this location, so that old saves keep what is in it.'),
    ExcludeFromNpcPathfinding: flag('NPCs plan no route through it.'),
    CanPlantHere: flagOrNull('Crops and trees can be planted. By default, only on farms.'),
    CanHaveGreenRainSpawns: flag('Green rain grows weeds and trees here.', true),
    ArtifactSpots: list('What artifact spots hold, beside the entries of Default.', artifactDrop),
    ChanceForClay: decimal('How likely hoeing a tile turns up clay.', 0.03),
    FishAreas: map('Named parts of the water, for FishAreaId.', fishArea()),
    Fish: list('What can be caught, beside the entries of Default.', fish()),
    Forage: list('What appears on the ground overnight, beside the entries of Default.', forage),
    MinDailyForageSpawn: integer('The least forage that a night tries to add.', 1),
    MaxDailyForageSpawn: integer('The most that it tries to add.', 4),
    MaxSpawnedForageAtOnce: integer('With this much on the ground, no more is added.', 6),
    MinDailyWeeds: integer('The fewest weeds that a night tries to add.', 2),
    MaxDailyWeeds: integer('The most that it tries to add.', 5),
    FirstDayWeedMultiplier: integer('Multiplies the weeds on the first day of a year.', 15),
    ...musicFields(),
    CustomFields: CUSTOM_FIELDS,
  });
}

function fishArea(): Schema {
  return model({
    DisplayName: shownText('The name that players see.'),
    Position: nullable(rectangle('Its tiles. Without them, it is all water that no other area has.')),
    CrabPotFishTypes: list('What crab pots catch here.', { type: 'string', examples: ['freshwater', 'ocean'] }),
    CrabPotJunkChance: decimal('How likely they catch rubbish.', 0.2),
  });
}

function fish(): Schema {
  return spawn({
    Chance: decimal('How likely this entry is taken, from 0 to 1.', 1),
    ChanceModifiers: modifiers('that chance.'),
    ChanceModifierMode: MODIFIER_MODE,
    ChanceBoostPerLuckLevel: decimal('Added to the chance for each level of luck.', 0),
    ApplyDailyLuck: flag("Adds the day's luck to the chance."),
    CuriosityLureBuff: decimal('Added to the chance by a Curiosity Lure. -1 leaves it to the game.', -1),
    SpecificBaitBuff: decimal('Added to the chance by bait made from this fish.', 0),
    SpecificBaitMultiplier: decimal('Multiplies the chance with such bait.', 1.66),
    UseFishCaughtSeededRandom: flag('The roll stays the same until the player catches another fish.'),
    Precedence: integer('Entries with a lower number are tried first, and equal ones in random order.', 0),
    Season: nullable(season('The only season for it.')),
    FishAreaId: text('The key in FishAreas of the only water that has it.'),
    BobberPosition: nullable(rectangle('The tiles in which the bobber must land.')),
    PlayerPosition: nullable(rectangle('The tiles on which the player must stand.')),
    MinDistanceFromShore: integer('The fewest tiles between the bobber and land.', 0),
    MaxDistanceFromShore: integer('The most tiles between them. -1 means any number.', -1),
    MinFishingLevel: integer('The skill that it takes.', 0),
    RequireMagicBait: flag('It bites only on Magic Bait.'),
    CanUseTrainingRod: flagOrNull('The Training Rod can catch it. By default that goes by its difficulty.'),
    IgnoreFishDataRequirements: flag('The times, weather and odds in Data/Fish do not count.'),
    CatchLimit: integer('How often each player can catch it. -1 means always.', -1),
    IsBossFish: flag('It is fought as a legendary fish.'),
    SetFlagOnCatch: setsFlag('A mail flag that the player gets with it.'),
    CanBeInherited: flag('Locations that borrow these fish with LOCATION_FISH get it too.', true),
  });
}

function track(): Schema {
  return modelWith(['Track'], {
    Id: text('A name for this entry, by default its Track.'),
    Track: text('The audio cue.'),
    Condition: condition('when it can play.'),
  });
}

function musicFields(): Fields {
  return {
    Music: list('The first track that applies plays here.', track()),
    MusicDefault: sound('if none of Music applies.'),
    MusicContext: choice(
      "SubLocation makes the track give way to other players' music on a split screen.",
      ['Default', 'SubLocation', 'MusicPlayer', 'Event', 'MiniGame', 'ImportantSplitScreenMusic', 'MAX'],
      'Default',
    ),
    MusicIgnoredInRain: flag("The map's own Music property is silent in the rain."),
    MusicIgnoredInSpring: flag("The map's own Music property is silent in spring."),
    MusicIgnoredInSummer: flag("The map's own Music property is silent in summer."),
    MusicIgnoredInFall: flag("The map's own Music property is silent in fall."),
    MusicIgnoredInFallDebris: flag("The map's own Music property is silent on windy days in fall."),
    MusicIgnoredInWinter: flag("The map's own Music property is silent in winter."),
    MusicIsTownTheme: flag("The track waits for the morning's music, and plays on in other locations."),
  };
}

export function locationContext(): Schema {
  const weather = modelWith(['Weather'], {
    Id: ID,
    Condition: condition('when this weather is picked.'),
    Weather: text('The weather.', { examples: ['Sun', 'Rain', 'Storm', 'Snow', 'Wind', 'GreenRain', 'Festival'] }),
  });

  const wakingPlace = modelWith(['Location'], {
    Id: ID,
    Condition: condition('when this place applies.'),
    Location: location('The location.'),
    Position: point('The tile there.'),
  });

  const passOutLetter = modelWith(['Mail'], {
    Id: ID,
    Condition: condition('when this letter can be sent.'),
    Mail: text('Its key in Data/Mail, which may have more there, such as _Billed.', { format: optional(letterId) }),
    MaxPassOutCost: integer('Replaces the highest fee. -1 leaves it.', -1),
    SkipRandomSelection: flag('If it applies, no other letter is considered.'),
  });

  return model({
    SeasonOverride: nullable(season('The season that it always is here.')),
    WeatherConditions: list("The first entry that applies is tomorrow's weather.", weather),
    CopyWeatherFromLocation: text('The key of a context whose weather this one shares.'),
    AllowRainTotem: flag('A Rain Totem works here.', true),
    RainTotemAffectsContext: text('The key of the context in which it then rains.'),
    Music: list('The tracks for the morning, which take turns.', track()),
    DefaultMusic: sound('where a location has no music.'),
    DefaultMusicCondition: condition('when that cue plays.'),
    DefaultMusicDelayOneScreen: flag('It starts only once the player has left the first location.', true),
    DayAmbience: sound('by day while there is no music.'),
    NightAmbience: sound('at night while there is no music.'),
    PlayRandomAmbientSounds: flag('Birds and crickets are heard outdoors.', true),
    ReviveLocations: list('Where a player wakes after losing all health.', wakingPlace),
    PassOutLocations: list('Where a player wakes after passing out.', wakingPlace),
    PassOutMail: list('The letters of which one comes after that.', passOutLetter),
    MaxPassOutCost: integer('The highest fee for passing out. -1 leaves it to the game.', -1),
    CustomFields: CUSTOM_FIELDS,
  });
}
