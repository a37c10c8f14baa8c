// The game state queries of Stardew Valley 1.6.15. Source: Stardew Valley, GameStateQuery.cs, DefaultResolvers.

import type { CommandRow } from './commands';

const RANGE = 'min:int [max:int]';

const DATE_QUERIES: readonly CommandRow[] = [
  [
    'DATE_RANGE',
    'season day:int year:int [lastSeason:season] [lastDay:int] [lastYear:int]',
    'Today lies between two dates, both included. Without a last year there is no end.',
  ],
  ['DAY_OF_MONTH', 'day:dayOfMonth...', 'Today has one of these numbers, or is even or odd.'],
  ['DAY_OF_WEEK', 'weekday...', 'Today is one of these weekdays.'],
  ['DAYS_PLAYED', RANGE, 'The save is this many days old.'],
  ['IS_FESTIVAL_DAY', '[context] [daysAhead:int]', 'A festival falls on today, or on a day this far ahead.'],
  ['IS_GREEN_RAIN_DAY', '', "Tomorrow is the day of this year's green rain."],
  ['IS_PASSIVE_FESTIVAL_OPEN', 'festival', 'This passive festival has opened for the day.'],
  ['IS_PASSIVE_FESTIVAL_TODAY', 'festival', 'This passive festival runs today, at whatever hour.'],
  ['SEASON', 'season...', 'The calendar shows one of these seasons.'],
  ['SEASON_DAY', '(season day:int)...', 'Today is one of these dates, in any year.'],
  ['TIME', RANGE, 'The clock lies in this range, from 600 to 2600.'],
  ['YEAR', RANGE, 'The year lies in this range.'],
];

const WORLD_QUERIES: readonly CommandRow[] = [
  [
    'BUILDINGS_CONSTRUCTED',
    'place:placeOrAll [building] [min:int] [max:int] [countUnfinished:bool]',
    'A place has this many buildings of a type. Either may be All.',
  ],
  ['CAN_BUILD_CABIN', '', 'This is the host, and the farm has room for one more player.'],
  ['CAN_BUILD_FOR_CABINS', 'building', 'There are fewer of this building than homes for players.'],
  ['FARM_CAVE', 'cave...', 'The farm cave is of one of these kinds.'],
  ['FARM_NAME', 'name:rest', 'The farm is called this, in any letter case.'],
  ['FARM_TYPE', 'farmType...', 'The farm has one of these layouts, by name, number or id.'],
  ['FOUND_ALL_LOST_BOOKS', '', 'The library has all 21 lost books back.'],
  ['HAS_TARGET_LOCATION', '', 'The code that asks has passed a location for Target.'],
  ['IS_COMMUNITY_CENTER_COMPLETE', '', 'The community center is restored, and the host is no Joja member.'],
  ['IS_CUSTOM_FARM_TYPE', '', 'The layout of the farm comes from Data/AdditionalFarms.'],
  ['IS_EVENT EVENT_ID', '[event]...', 'An event is playing: any, or one of these.'],
  ['IS_HOST', '', 'The player at this screen hosts the game.'],
  ['IS_ISLAND_NORTH_BRIDGE_FIXED', '', 'The bridge in the north of the island is mended.'],
  ['IS_JOJA_MART_COMPLETE', '', 'The Joja route is finished.'],
  ['IS_MULTIPLAYER', '', 'This is a multiplayer game.'],
  ['IS_VISITING_ISLAND', 'npc', 'This villager spends today at the resort.'],
  ['LOCATION_ACCESSIBLE', 'place', 'The story has opened this place.'],
  ['LOCATION_CONTEXT', 'place context...', 'A place belongs to one of these regions.'],
  [
    'LOCATION_HAS_CUSTOM_FIELD',
    'place field [value]',
    "A place's CustomFields have this key, with this value if one is given.",
  ],
  ['LOCATION_IS_INDOORS', 'place', 'A place lies under a roof.'],
  ['LOCATION_IS_MINES', 'place', 'A place is a generated mine level, those of the Skull Cavern included.'],
  ['LOCATION_IS_OUTDOORS', 'place', 'A place lies under the open sky.'],
  ['LOCATION_IS_SKULL_CAVE', 'place', 'A place is a level of the Skull Cavern.'],
  ['LOCATION_NAME', 'place location...', 'A place has one of these names.'],
  ['LOCATION_SEASON', 'place season...', 'A place has one of these seasons, which need not be that of the calendar.'],
  [
    'LOCATION_UNIQUE_NAME',
    'place location...',
    'A place has one of these unique names, which tell one barn from the next.',
  ],
  ['MINE_LOWEST_LEVEL_REACHED', RANGE, 'The deepest mine level that anyone has seen lies in this range.'],
  [
    'MUSEUM_DONATIONS',
    ['min:int max:int [objectType]...', 'min:int [objectType]...'],
    'The museum holds this many pieces, of these types if any are given.',
  ],
  ['WEATHER', 'place weather...', 'A place has one of these kinds of weather today.'],
  [
    'WORLD_STATE_FIELD',
    'field value [max:int]',
    'A property of NetWorldState has this value. For a number, the value is the least allowed.',
  ],
  ['WORLD_STATE_ID', 'id...', 'One of these flags is set on the world.'],
];

const SKILL_QUERIES = ['Combat', 'Farming', 'Fishing', 'Foraging', 'Luck', 'Mining'].flatMap((skill): CommandRow[] => [
  [`PLAYER_${skill.toUpperCase()}_LEVEL`, `player ${RANGE}`, `${skill} level, with buffs, lies in this range.`],
  [`PLAYER_BASE_${skill.toUpperCase()}_LEVEL`, `player ${RANGE}`, `${skill} level, without buffs, lies in this range.`],
]);

const PLAYER_QUERIES: readonly CommandRow[] = [
  ['PLAYER_CURRENT_MONEY', `player ${RANGE}`, 'The gold in the purse lies in this range.'],
  ['PLAYER_FARMHOUSE_UPGRADE', `player ${RANGE}`, 'The house has been enlarged this many times.'],
  [
    'PLAYER_FRIENDSHIP_POINTS',
    `player npc:friend ${RANGE}`,
    'Friendship with a villager lies in this range. A heart is 250 points.',
  ],
  ['PLAYER_GENDER', 'player gender', 'The player is male, or with any other word is not.'],
  ['PLAYER_HAS_ACHIEVEMENT', 'player achievement:int', 'The achievement with this number is earned.'],
  ['PLAYER_HAS_ALL_ACHIEVEMENTS', 'player', 'Nothing in Data/Achievements is left to earn.'],
  ['PLAYER_HAS_BUFF', 'player buff...', 'One of these buffs is in effect.'],
  ['PLAYER_HAS_CAUGHT_FISH', 'player fish:caughtFish...', 'One of these fish has been caught.'],
  [
    'PLAYER_HAS_CHILDREN',
    'player [min:int] [max:int]',
    'The number of children lies in this range. By default, one or more.',
  ],
  ['PLAYER_HAS_CONVERSATION_TOPIC', 'player topic...', 'One of these conversation topics is running.'],
  [
    'PLAYER_HAS_COOKING_RECIPE',
    'player recipe:cookingRecipe',
    'This cooking recipe is known. Its name may have spaces.',
  ],
  [
    'PLAYER_HAS_CRAFTING_RECIPE',
    'player recipe:craftingRecipe',
    'This crafting recipe is known. Its name may have spaces.',
  ],
  ['PLAYER_HAS_DIALOGUE_ANSWER', 'player answer...', 'One of these answers was once chosen in a conversation.'],
  ['PLAYER_HAS_HEARD_SONG', 'player song...', 'One of these tracks has been heard.'],
  [
    'PLAYER_HAS_ITEM',
    'player item [min:int] [max:int]',
    'The backpack holds this many of an item. By default, one or more.',
  ],
  ['PLAYER_HAS_MAIL', 'player flag [state:mailState]', 'A letter or flag is received, in the mailbox or on its way.'],
  ['PLAYER_HAS_MET', 'player npc...', 'One of these villagers has been met.'],
  ['PLAYER_HAS_PET', 'player', 'There is a pet.'],
  ['PLAYER_HAS_PROFESSION', 'player profession:int', 'The profession with this number is chosen.'],
  ['PLAYER_HAS_RUN_TRIGGER_ACTION', 'player id...', 'One of these entries of Data/TriggerActions is marked as done.'],
  ['PLAYER_HAS_SECRET_NOTE', 'player note:int', 'The secret note with this number has been read.'],
  ['PLAYER_HAS_SEEN_EVENT', 'player event...', 'One of these events is marked as seen.'],
  ['PLAYER_HAS_TOWN_KEY', 'player', 'The key to the town is in the wallet.'],
  ['PLAYER_HAS_TRASH_CAN_LEVEL', `player ${RANGE}`, 'The trash can has been upgraded this many times.'],
  ['PLAYER_HAS_TRINKET', 'player trinket:item...', 'One of these trinkets is worn.'],
  ['PLAYER_HEARTS', `player npc:friend ${RANGE}`, 'The hearts with a villager lie in this range.'],
  [
    'PLAYER_KILLED_MONSTERS',
    'player monster... [min:int] [max:int]',
    'The kills of these monsters, added up, lie in this range. By default, one or more.',
  ],
  ['PLAYER_LOCATION_CONTEXT', 'player context...', 'The player is in one of these regions.'],
  ['PLAYER_LOCATION_NAME', 'player location...', 'The player is in one of these places.'],
  ['PLAYER_LOCATION_UNIQUE_NAME', 'player location...', 'The player is in a place with one of these unique names.'],
  ['PLAYER_MOD_DATA', 'player key value', "The player's modData has this value under a key."],
  ['PLAYER_MONEY_EARNED', `player ${RANGE}`, 'All gold ever earned lies in this range.'],
  [
    'PLAYER_NPC_RELATIONSHIP',
    'player npc:partner status:npcStatus...',
    'The player has one of these ties to a villager.',
  ],
  ['PLAYER_PLAYER_RELATIONSHIP', 'player other:player status:playerStatus', 'Two players have this tie.'],
  ['PLAYER_PREFERRED_PET', 'player pet...', 'One of these kinds of pet was picked for the character.'],
  [
    'PLAYER_SHIPPED_BASIC_ITEM',
    'player item:object [min:int] [max:int]',
    'This many of an object were shipped. By default, one or more.',
  ],
  ['PLAYER_SPECIAL_ORDER_ACTIVE', 'player order...', 'One of these special orders is under way.'],
  ['PLAYER_SPECIAL_ORDER_COMPLETE', 'player order...', 'One of these special orders was finished.'],
  ['PLAYER_SPECIAL_ORDER_RULE_ACTIVE', 'player rule...', 'A special order that is under way has one of these rules.'],
  ['PLAYER_STAT', `player stat ${RANGE}`, "One of the player's counters lies in this range."],
  ['PLAYER_VISITED_LOCATION', 'player location...', 'One of these places has been entered.'],
];

const ITEM_QUERIES: readonly CommandRow[] = [
  ['ITEM_CATEGORY', 'subject [category:int]...', 'The item is in one of these categories, or in any if none is given.'],
  ['ITEM_CONTEXT_TAG', 'subject [tag]...', 'The item has all of these context tags.'],
  [
    'ITEM_EDIBILITY',
    'subject [min:int] [max:int]',
    "The object's edibility lies in this range. By default, it can be eaten.",
  ],
  ['ITEM_HAS_EXPLICIT_OBJECT_CATEGORY', 'subject', "The item's own data gives it a category."],
  ['ITEM_ID', 'subject item:itemInAnyCase...', 'The item has one of these ids, in any letter case.'],
  ['ITEM_ID_PREFIX', 'subject prefix...', "The item's id, with or without its type, starts with one of these."],
  ['ITEM_NUMERIC_ID', `subject ${RANGE}`, "The item's id is a number in this range."],
  ['ITEM_OBJECT_TYPE', 'subject objectType...', "The object's Type is one of these."],
  ['ITEM_PRICE', `subject ${RANGE}`, 'What a shop asks for the item lies in this range.'],
  ['ITEM_QUALITY', `subject ${RANGE}`, 'The quality lies in this range: 0 is plain, 1 silver, 2 gold and 4 iridium.'],
  ['ITEM_STACK', `subject ${RANGE}`, 'The size of the stack lies in this range.'],
  ['ITEM_TYPE', 'subject type...', 'The item is of one of these types, such as (O).'],
];

const OTHER_QUERIES: readonly CommandRow[] = [
  ['ANY', 'query...', 'At least one of these holds. Each stands in quotes.'],
  ['FALSE', '', 'Never holds.'],
  ['RANDOM', 'chance:float [luck]', 'Holds by a chance from 0 to 1, drawn anew each time.'],
  [
    'SYNCED_CHOICE',
    'interval seed min:int max:int choice:int...',
    'A number drawn from a range is one of these. It is the same for all players during the interval.',
  ],
  [
    'SYNCED_RANDOM',
    'interval seed chance:float [luck]',
    'Holds by a chance from 0 to 1. The draw is the same for all players during the interval.',
  ],
  ['SYNCED_SUMMER_RAIN_RANDOM', '', "Holds by the game's chance of summer rain, which grows through the month."],
  ['TRUE', '', 'Always holds.'],
];

export const QUERIES: readonly CommandRow[] = [
  ...DATE_QUERIES,
  ...WORLD_QUERIES,
  ...SKILL_QUERIES,
  ...PLAYER_QUERIES,
  ...ITEM_QUERIES,
  ...OTHER_QUERIES,
];
