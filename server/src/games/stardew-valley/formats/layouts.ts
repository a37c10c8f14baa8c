// The fields of the game's other entries with slashes. Each layout names the code that reads it.

import type { Format } from '../../../schema/formats';
import { assetName, cookingRecipe, itemId, locationName, npcName, stringKey } from '../symbols/ids';
import { splitWords } from './arguments';
import { type ArgumentType, BASIC_TYPES, exactlyOneOf, isInteger, suggesting } from './argumentTypes';
import { CommandLanguage, type CommandRow } from './commands';
import { dialogue } from './dialogue';
import type { Field, Layout } from './record';
import { tokenizableString } from './tokenizableString';

const { int, float, bool } = BASIC_TYPES;

const QUEST_GOALS: readonly CommandRow[] = [
  ['Building', 'building', 'Have this building on the farm.'],
  ['Crafting', 'item [isBigCraftable:bool]', 'Craft this item.'],
  ['ItemDelivery', 'npc item [count:int]', 'Bring an item to a villager.'],
  ['ItemHarvest', 'item [count:int]', 'Harvest this item.'],
  ['Location', 'location', 'Enter this place.'],
  ['LostItem', 'npc item location x:int y:int', 'Find an item at a tile, and bring it to its owner.'],
  [
    'Monster',
    'monster count:int [npc:text] [ignoresFarm:bool]',
    'Slay monsters. Write _ for each space in their name.',
  ],
  [
    'SecretLostItem',
    'npc item friendship:int [rivalQuest]',
    'Bring an item to a villager, with no entry in the journal.',
  ],
];

const lists = new CommandLanguage({
  noun: 'list',
  rows: [
    ...QUEST_GOALS,
    ['drops', '[item:itemOrCategory chance:float]...', 'What a monster may leave behind.'],
    ['ingredients', '(item:itemOrCategory count:int quality:int)...', 'What a bundle asks for.'],
    ['frames', 'frame:int...', "Frames of the villager's sprite sheet."],
  ],
  ifUnknown: 'the game cannot use this entry',
  ifBadArgument: 'the game cannot use this entry',
  split: splitWords,
  types: {
    item: itemId,
    location: locationName,
    npc: npcName,
    itemOrCategory: (source, out, node) => {
      if (!source.text.startsWith('-')) itemId(source, out, node);
    },
  },
});

function list(name: string): Format {
  return (source, out, node) => void lists.parseArguments(name, source, out, node);
}

const anyAsset = assetName();

/** An empty field means the game's own sheet. */
const texture: Format = (source, out, node) => {
  if (source.text !== '') anyAsset(source, out, node);
};

const NAME: Field = ['name', 'The name that code knows it by.'];
const DESCRIPTION: Field = ['description', 'What its tooltip says.'];
const DISPLAY_NAME: Field = ['displayName', 'The name that the player reads.'];
const SPRITE: Field = ['spriteIndex', 'Its place in the texture, counted from 0.'];
const TEXTURE: Field = [
  'texture',
  'The asset with its sprite. Write \\\\ between folders, since / ends the field.',
  texture,
];
const UNUSED: Field = ['unused', 'The game does not read this field.'];

/** Source: Stardew Valley, Hat.cs, load, and HatDataDefinition.cs. */
export const HAT: Layout = {
  title: 'hat',
  fields: [
    NAME,
    DESCRIPTION,
    [
      'showsHair',
      'true keeps the hair as it is, false uses its covered style, and hide removes it.',
      { ...exactlyOneOf(['true', 'false', 'hide']), accepts: (value) => value === 'hide' || bool.accepts(value) },
    ],
    ['ignoresHairOffset', 'Whether it sits at the same height on every hairstyle.', bool],
    ['tags', 'Prismatic makes it shimmer.', suggesting(['Prismatic'])],
    DISPLAY_NAME,
    SPRITE,
    TEXTURE,
  ],
  required: 4,
  usual: 6,
  effect: 'the game fails when it makes one',
};

/** Source: Stardew Valley, Boots.cs, reloadData and GetBootsColorString, and BootsDataDefinition.cs. */
export const BOOTS: Layout = {
  title: 'pair of boots',
  fields: [
    NAME,
    DESCRIPTION,
    ['price', 'Its price in gold.', int],
    ['defense', 'The defense that it adds.', int],
    ['immunity', 'The immunity that it adds.', int],
    ['colorIndex', 'Its row in the texture of shoe colours.', int],
    DISPLAY_NAME,
    ['colorTexture', "The asset with its colours. By default, the game's own.", texture],
    SPRITE,
    TEXTURE,
  ],
  required: 6,
  usual: 7,
  effect: 'the game fails when it makes one',
};

const FURNITURE_TYPES =
  'armchair,bed,bed double,bench,bookcase,chair,couch,decor,dresser,fireplace,fishtank,lamp,long table,other,painting,randomized_plant,rug,sconce,table,torch,window';

const SIZE: ArgumentType = {
  accepts: (value) => value === '-1' || /^\s*\d+ +\d+(\s|$)/.test(value),
  expected: 'a width and a height in tiles, or -1',
  colour: 'number',
};

/** Source: Stardew Valley, Furniture.cs, InitializeAtTile and RecalculateBoundingBox, and FurnitureDataDefinition.cs. */
export const FURNITURE: Layout = {
  title: 'piece of furniture',
  fields: [
    NAME,
    [
      'type',
      'What it behaves as. Any word that the game does not know means other.',
      suggesting(FURNITURE_TYPES.split(',')),
    ],
    ['spriteSize', 'The width and height of its sprite in tiles, or -1 for the usual ones of its type.', SIZE],
    ['footprint', 'The width and height that it takes up, or -1 for the usual ones of its type.', SIZE],
    ['rotations', 'How many ways it can be turned: 1, 2 or 4.', int],
    ['price', 'Its price in gold.', int],
    ['placement', 'Where it may stand: 0 indoors, 1 outdoors, 2 anywhere, -1 as its type does.'],
    ['displayName', 'The name that the player reads.', tokenizableString],
    SPRITE,
    TEXTURE,
    ['isNotForSale', 'Whether shops leave it out of their random stock.', suggesting(['true', 'false'])],
    ['contextTags', 'Its context tags, with spaces between them.'],
  ],
  required: 6,
  usual: 8,
  effect: 'the game fails when it makes one',
};

/** Source: Stardew Valley, CrabPot.cs, DayUpdate. */
const TRAPPED_FISH: Layout = {
  title: 'catch for crab pots',
  fields: [
    NAME,
    ['trap', 'This word makes it a catch for crab pots.'],
    ['chance', 'Its chance, from 0 to 1.', float],
    UNUSED,
    ['waters', 'The kinds of water that have it, with spaces between them.', suggesting(['ocean', 'freshwater'])],
    ['minSize', 'Its least size in inches.'],
    ['maxSize', 'Its greatest size in inches.'],
  ],
  required: 5,
  effect: 'the game fails when it fills a crab pot',
};

/** Source: Stardew Valley, GameLocation.cs, CheckGenericFishRequirements, and BobberBar.cs, the constructor. */
export const FISH: Layout = {
  title: 'fish',
  fields: [
    NAME,
    ['difficulty', 'How hard it is to reel in. The word trap makes it a catch for crab pots, with other fields.'],
    ['movement', 'How it moves on the bar.', suggesting(['mixed', 'dart', 'smooth', 'floater', 'sinker'])],
    ['minSize', 'Its least size in inches.'],
    ['maxSize', 'Its greatest size in inches.'],
    ['times', 'Pairs of the times at which it starts and stops biting.'],
    ['seasons', 'Not read for catching: Data/Locations has the seasons.'],
    ['weather', 'The weather in which it bites.', suggesting(['sunny', 'rainy', 'both'])],
    UNUSED,
    ['bestDepth', 'How far from the shore a cast must land for the full chance.', int],
    ['chance', 'Its chance to bite, from 0 to 1.', float],
    ['depthPenalty', 'The share of the chance that each tile short of that depth costs.', float],
    ['minLevel', 'The fishing level that it needs.', int],
    ['isForBeginners', "Whether it can be a player's very first catch.", suggesting(['true', 'false'])],
  ],
  required: 13,
  effect: 'it cannot be caught',
  variantFor: (fields) => (fields[1] === 'trap' ? TRAPPED_FISH : undefined),
};

function questLayout(goal?: Format): Layout {
  const types = ['Basic', 'Social', ...QUEST_GOALS.map(([name]) => name)];
  return {
    title: 'quest',
    fields: [
      ['type', 'What kind of task it is.', exactlyOneOf(types)],
      ['title', 'Its title in the journal.'],
      ['description', 'Its text in the journal.'],
      ['objective', 'The line that says what to do.'],
      ['goal', 'What finishes it. The words depend on its type.', goal ?? {}],
      ['nextQuests', 'The ids of the quests that follow it, or -1.'],
      ['reward', 'The gold that it pays.', int],
      ['rewardText', 'A line about the reward, or -1.'],
      [
        'canBeCancelled',
        'Whether the player may give it up.',
        { ...bool, accepts: (value) => value === '' || bool.accepts(value) },
      ],
      ['reply', 'What the villager says when it is finished.', dialogue],
    ],
    required: 7,
    usual: 9,
    effect: 'the game logs an error and does not add the quest',
  };
}

const QUESTS_BY_TYPE = new Map(QUEST_GOALS.map(([type]) => [type, questLayout(list(type))]));

/** Source: Stardew Valley, Quest.cs, getQuestFromId. */
export const QUEST: Layout = { ...questLayout(), variantFor: ([type = '']) => QUESTS_BY_TYPE.get(type) };

/** Source: Stardew Valley, Monster.cs, parseMonsterInfo. */
export const MONSTER: Layout = {
  title: 'monster',
  fields: [
    ['health', 'Its health.', int],
    ['damage', 'The harm that its touch does.', int],
    UNUSED,
    UNUSED,
    ['flies', 'Whether it passes over what is in its way.', bool],
    UNUSED,
    ['drops', 'Pairs of item id and chance.', list('drops')],
    ['resilience', 'How much is taken off each blow.', int],
    ['jitter', 'Its chance to move at random.', float],
    ['sight', 'From how many tiles away it comes for the player.', int],
    ['speed', 'How fast it moves.', int],
    ['missChance', 'The chance that a blow misses it.', float],
    ['isOfMines', 'Whether it grows stronger once the bottom of the mines is reached.', bool],
    ['experience', 'The combat experience for slaying it.'],
    DISPLAY_NAME,
  ],
  required: 15,
  effect: 'the game fails when it makes one',
};

/**
 * The game adds the missing last fields before it reads a bundle.
 * Source: Stardew Valley, NetWorldState.cs, UpdateBundleDisplayNames, and Bundle.cs, the constructor.
 */
export const BUNDLE: Layout = {
  title: 'bundle',
  fields: [
    NAME,
    ['reward', 'A letter for the type of item, its id and a count, such as O 388 5.'],
    ['ingredients', 'An item id, a count and a least quality for each thing that it asks for.', list('ingredients')],
    ['color', 'The number of its colour.', int],
    ['slots', 'How many of the ingredients finish it. By default, all.'],
    ['picture', 'The number of its picture, or an asset, a colon and that number.'],
    DISPLAY_NAME,
  ],
  required: 4,
  usual: 7,
  effect: 'the game fails when it shows the bundle',
};

/** The game splits these at each space, so a spare one is an empty number. */
const FRAMES: ArgumentType = {
  accepts: (value) => value.split(' ').every(isInteger),
  expected: 'frame numbers with one space between each two',
  format: list('frames'),
};

/** Source: Stardew Valley, NPC.cs, loadEndOfRouteBehavior. */
export const ANIMATION: Layout = {
  title: 'animation',
  fields: [
    ['intro', 'The frames that are played once at the start.', FRAMES],
    ['loop', 'The frames that repeat.', FRAMES],
    ['outro', 'The frames that are played once at the end.', FRAMES],
    ['text', 'The Asset:key of what the villager says meanwhile, or silent.', stringKey],
    ['option', 'laying_down, or offset with an x and a y. More options follow as fields of their own.'],
  ],
  required: 3,
  effect: 'the game logs an error and the animation does not play',
};

/** Source: Stardew Valley, Game1.cs, getAchievement, and CollectionsPage.cs. */
export const ACHIEVEMENT: Layout = {
  title: 'achievement',
  separator: '^',
  fields: [
    ['title', 'Its title.'],
    ['description', 'What earns it.'],
    ['isShown', 'Whether it is listed before it is earned.'],
    ['after', 'The number of the achievement that must be earned before it is listed, or -1.'],
    UNUSED,
  ],
  required: 3,
  usual: 4,
  effect: 'the game fails when it lists the achievements',
};

/** Source: Stardew Valley, TankFish.cs, the constructor. */
export const AQUARIUM_FISH: Layout = {
  title: 'fish for tanks',
  fields: [
    ['spriteIndex', 'Its place in the texture, counted from 0.', int],
    [
      'movement',
      'How it moves.',
      suggesting(['fish', 'eel', 'cephalopod', 'crawl', 'front_crawl', 'ground', 'static', 'float']),
    ],
    ['idleFrames', 'The frames while it rests.'],
    ['dartStartFrames', 'The frames as it starts to dart.'],
    ['dartFrames', 'The frames while it darts.'],
    ['dartEndFrames', 'The frames as it slows down.'],
    TEXTURE,
    ['hatPosition', 'The x and y at which it wears a hat.'],
  ],
  required: 1,
  usual: 2,
  effect: 'the game fails when one is put into a tank',
};

/** Source: Stardew Valley, MapSeat.cs, FromData. */
export const SEAT: Layout = {
  title: 'seat',
  fields: [
    ['width', 'Its width in tiles.', int],
    ['height', 'Its height in tiles.', int],
    ['direction', 'The way that a sitter faces.', suggesting(['up', 'right', 'down', 'left', 'opposite'])],
    ['type', 'The kind of seat, which decides where exactly one sits.'],
    ['overlayX', 'The column of the tile that is drawn over a sitter, or -1.', int],
    ['overlayY', 'The row of that tile, or -1.', int],
    ['isSeasonal', 'Whether that tile has a form for each season.'],
    TEXTURE,
  ],
  required: 6,
  effect: 'the game reads no further',
};

/** Source: Stardew Valley, Farmer.cs, GetHairStyleMetadata. */
export const HAIRSTYLE: Layout = {
  title: 'hairstyle',
  fields: [
    ['texture', 'The asset with its sprites, below Characters/Farmer.', assetName('Characters/Farmer/')],
    ['x', 'Its column in the texture.', int],
    ['y', 'Its row in the texture.', int],
    ['hasLeftSprite', 'Whether facing left has a sprite of its own.'],
    ['coveredStyle', 'The number of the style that is worn under a hat, or -1.', int],
    ['isBald', 'Whether the bald head is drawn under it.'],
  ],
  required: 3,
  effect: 'the game does not use it',
};

/** Source: Stardew Valley, TV.cs, getWeeklyRecipe. */
export const COOKING_SHOW: Layout = {
  title: 'cooking show',
  fields: [
    ['recipe', 'The cooking recipe that it teaches.', cookingRecipe],
    ['text', 'What the host says.'],
  ],
  required: 2,
  effect: 'the game cannot show it',
};
