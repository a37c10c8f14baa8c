// Data/Characters. Source: Stardew Valley, the models in GameData.Characters.

import { choice, decimal, flag, integer, list, model, type Schema, text, texts } from '../../../../schema/schema';
import { assetName, npcName, optional } from '../../symbols/ids';
import {
  condition,
  CUSTOM_FIELDS,
  direction,
  type Fields,
  flagOrNull,
  gender,
  ID,
  keyedBy,
  location,
  mapName,
  modelWith,
  nullable,
  part,
  season,
  shownText,
  sound,
  texture,
} from './fields';
import { point, rectangle } from './geometry';
import { spawn } from './spawning';

export function character(): Schema {
  return model({
    ...personalFields(),
    ...socialFields(),
    ...spouseFields(),
    ...spawningFields(),
    ...spriteFields(),
    CustomFields: CUSTOM_FIELDS,
  });
}

function personalFields(): Fields {
  return {
    DisplayName: shownText('The name that players see.'),
    BirthSeason: nullable(season('The season of the birthday.')),
    BirthDay: integer('Its day, from 1 to 28.', 0),
    HomeRegion: text('Those of the Town count for quests and goals about the townspeople.', {
      default: 'Other',
      examples: ['Town', 'Desert', 'Other'],
    }),
    Language: choice('Dwarvish is unreadable until the player has the guide.', ['Default', 'Dwarvish'], 'Default'),
    Gender: gender('Picks between the gendered forms of texts.', 'Undefined'),
    Age: choice('Picks among the stock lines and reactions.', ['Adult', 'Teen', 'Child'], 'Adult'),
    Manner: choice('Picks among the stock lines.', ['Neutral', 'Polite', 'Rude'], 'Neutral'),
    SocialAnxiety: choice('Picks among the stock lines.', ['Outgoing', 'Shy', 'Neutral'], 'Neutral'),
    Optimism: choice('Picks among the stock lines.', ['Positive', 'Negative', 'Neutral'], 'Neutral'),
    IsDarkSkinned: flag('Children with the player can have dark skin.'),
    FormerCharacterNames: texts('Earlier keys of this NPC, so that old saves keep the friendship.'),
  };
}

function socialFields(): Fields {
  return {
    CanSocialize: condition('whether there are friendship, gifts and a birthday. By default there are.'),
    CanBeRomanced: flag('The player can date and marry this NPC.'),
    LoveInterest: text("Another NPC's name. It has next to no effect.", { format: optional(npcName) }),
    FriendsAndFamily: keyedBy(
      optional(npcName),
      'The NPCs that small talk may mention, each with a word such as "mom", or with "" for the name.',
      shownText('What this NPC calls the other.'),
    ),
    Calendar: choice(
      'When the calendar has the birthday.',
      ['AlwaysShown', 'HiddenUntilMet', 'HiddenAlways'],
      'AlwaysShown',
    ),
    SocialTab: choice(
      'How the list of friendships shows this NPC.',
      ['UnknownUntilMet', 'AlwaysShown', 'HiddenUntilMet', 'HiddenAlways'],
      'UnknownUntilMet',
    ),
    CanReceiveGifts: flag('Takes gifts, if Data/NPCGiftTastes has an entry too.', true),
    CanGreetNearbyCharacters: flag('Says hello to passers-by in a bubble.', true),
    CanCommentOnPurchasedShopItems: flagOrNull(
      'Talks of what the player sold to a shop. By default, those of the Town do.',
    ),
    CanVisitIsland: condition('whether the NPC may spend a day at the resort.'),
    IntroductionsQuest: flagOrNull('Must be met for the first quest. By default, those of the Town must.'),
    ItemDeliveryQuests: condition('whether the NPC posts requests on the board. By default, those of the Town do.'),
    PerfectionScore: flag('Perfection needs full hearts with this NPC.', true),
    EndSlideShow: choice(
      'Where the NPC walks in the show on the summit.',
      ['Hidden', 'MainGroup', 'TrailingGroup'],
      'MainGroup',
    ),
    DumpsterDiveFriendshipEffect: integer('The points gained on seeing the player search a bin.', -25),
    DumpsterDiveEmote: nullable(integer('The emote at that sight. By default it goes by Age.')),
    FlowerDanceCanDance: flagOrNull('Can be asked to dance. By default, those who can be romanced.'),
    WinterStarParticipant: condition('whether the NPC is in the exchange of gifts. By default, those of the Town are.'),
    WinterStarGifts: list('What the NPC may give the player at that feast.', spawn()),
    FestivalVanillaActorIndex: integer("The tile that stands for one of the game's own NPCs in festival maps.", -1),
  };
}

function spouseFields(): Fields {
  const room = model({
    MapAsset: mapName('The map that has the room, by default spouseRooms.'),
    MapSourceRect: rectangle('Its tiles in that map, by default 6 by 9 at the top left.'),
  });

  const patio = model({
    MapAsset: mapName('The map that has the patio, by default spousePatios.'),
    MapSourceRect: rectangle('Its tiles in that map, by default 4 by 4 at the top left.'),
    SpriteAnimationFrames: list('What the NPC does there.', list('A frame and its milliseconds.', { type: 'integer' })),
    SpriteAnimationPixelOffset: point('Shifts the sprite while it does so, in pixels.'),
  });

  return {
    SpouseAdopts: condition('whether children are adopted. By default they are, if both parents have one gender.'),
    SpouseWantsChildren: condition('whether the spouse asks about having children.'),
    SpouseGiftJealousy: condition('whether a gift to another NPC can make the spouse jealous.'),
    SpouseGiftJealousyFriendshipChange: integer('The points gained when that happens.', -30),
    SpouseRoom: part('The room that is added to the farmhouse.', room),
    SpousePatio: part('The corner of the farm that the spouse gets.', patio),
    SpouseFloors: texts('The floors that the spouse may lay in the farmhouse.'),
    SpouseWallpapers: texts('The wallpapers that the spouse may hang there.'),
  };
}

function spawningFields(): Fields {
  const home = modelWith(['Location'], {
    Id: ID,
    Condition: condition('when this home applies.'),
    Location: location('The location in which the day starts and ends.'),
    Tile: point('The tile there.'),
    Direction: direction('Where the NPC faces.', 'up'),
  });

  return {
    UnlockConditions: condition('when the NPC enters the world. Once there, the NPC stays.'),
    SpawnIfMissing: flag('The game adds the NPC to a save that lacks it.', true),
    Home: list('Where the NPC lives. The first entry that applies is used.', home),
  };
}

function spriteFields(): Fields {
  const appearance = model({
    Id: ID,
    Condition: condition('when it can be worn. Asked each time that the NPC enters a location.'),
    Season: nullable(season('The only season for it.')),
    Indoors: flag('It can be worn inside.', true),
    Outdoors: flag('It can be worn outside.', true),
    IsIslandAttire: flag('It is worn at the resort, and only there.'),
    Portrait: texture('The portraits.'),
    Sprite: texture('The sprite sheet.'),
    Precedence: integer('Of those that fit, the lowest number wins.', 0),
    Weight: integer('Its share of the chance among those of equal Precedence.', 1),
  });

  const shadow = model({
    Visible: flag('Draws it.', true),
    Offset: point('Shifts it, in pixels.'),
    Scale: decimal('Multiplies its size.', 1),
  });

  return {
    TextureName: text('The name of the images below Characters/ and Portraits/, by default the key of the NPC.', {
      format: optional(assetName('Characters/')),
    }),
    Appearance: list('Outfits that replace those images.', appearance),
    Size: point('The pixels of one frame, by default 16 by 32.'),
    MugShotSourceRect: nullable(rectangle('The pixels of the sprite sheet that menus show as the head.')),
    Breather: flag('The chest rises and falls.', true),
    BreathChestRect: nullable(rectangle('The pixels of a frame that do so.')),
    BreathChestPosition: nullable(point('Where they are drawn, in pixels.')),
    Shadow: part('The shadow under the NPC.', shadow),
    EmoteOffset: point('Shifts the bubble of an emote, in pixels.'),
    ShakePortraits: list('The numbers of the portraits that tremble.', { type: 'integer' }),
    KissSpriteIndex: integer('The frame for a kiss.', 28),
    KissSpriteFacingRight: flag('That frame looks to the right.', true),
    HiddenProfileEmoteSound: sound('for the animation that a click in the profile starts.'),
    HiddenProfileEmoteDuration: integer('The milliseconds of that animation. -1 leaves it to the game.', -1),
    HiddenProfileEmoteStartFrame: integer('Its first frame. -1 leaves it to the game.', -1),
    HiddenProfileEmoteFrameCount: integer('Its number of frames.', 1),
    HiddenProfileEmoteFrameDuration: decimal('The milliseconds of each frame.', 200),
  };
}
