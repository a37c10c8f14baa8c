// Source: Content Patcher, ConditionType.cs, and TokenManager.cs, GetGlobalValueProviders and GetLocalValueProviders.
// The versions are each migration's AddedTokens.

import type { ShortVersion } from './formatVersion';
import * as lists from './tokens/valueLists';

export type InputKind =
  | 'players'
  | 'npc'
  | 'skill'
  | 'contexts'
  | 'text'
  | 'path'
  | 'paths'
  | 'choices'
  | 'range'
  | 'round'
  | 'pathPart'
  | 'expression'
  | 'key';

export type IdKind = 'event' | 'flag' | 'cookingRecipe' | 'craftingRecipe' | 'location' | 'npc' | 'item';

export interface BuiltInToken {
  readonly name: string;
  readonly description: string;
  /** The oldest `Format` that has it. */
  readonly since?: ShortVersion;
  /** What stands after its colon. Absent if nothing may. */
  readonly input?: InputKind;
  /** The oldest `Format` in which it takes input, if that is newer than the token. */
  readonly inputSince?: ShortVersion;
  /** Its own named arguments, each with what it does. */
  readonly named?: Readonly<Record<string, string>>;
  readonly values?: lists.ValueList;
  /** The kind of id that its values are. */
  readonly ids?: IdKind;
  /** The `Update` that a patch needs to follow it through the day. */
  readonly changes?: 'OnTimeChange' | 'OnLocationChange';
}

const TOKENS: Record<string, Omit<BuiltInToken, 'name'>> = {
  Day: { description: 'The day of the month, from 1 to 28.', values: lists.DAYS },
  DayEvent: { description: "Today's festival or wedding, if there is one.", since: '1.4', values: lists.FESTIVALS },
  DayOfWeek: { description: 'The weekday, such as Monday.', values: lists.WEEKDAYS },
  DaysPlayed: { description: 'How many days this save has run.', values: lists.WHOLE_NUMBERS },
  Season: { description: 'Spring, Summer, Fall or Winter.', values: lists.SEASONS },
  Time: {
    description: 'The time of day, from 0600 to 2600.',
    since: '1.19',
    values: lists.TIMES,
    changes: 'OnTimeChange',
  },
  Weather: {
    description: "Today's weather where the player is, such as Sun or Rain.",
    input: 'contexts',
    inputSince: '1.20',
    values: lists.WEATHERS,
  },
  Year: { description: 'The year of this save, from 1.', since: '1.5', values: lists.WHOLE_NUMBERS },

  DailyLuck: { description: "A player's luck today, as a fraction.", input: 'players' },
  FarmhouseUpgrade: {
    description: "How often a player's house has been upgraded.",
    since: '1.5',
    input: 'players',
    values: lists.WHOLE_NUMBERS,
  },
  HasActiveQuest: { description: "The ids of the quests in a player's journal.", since: '1.22', input: 'players' },
  HasCaughtFish: {
    description: 'The ids of the fish that a player has caught.',
    since: '1.23',
    input: 'players',
    ids: 'item',
  },
  HasConversationTopic: { description: "A player's active conversation topics.", since: '1.15', input: 'players' },
  HasCookingRecipe: {
    description: 'The cooking recipes that a player knows.',
    since: '1.24',
    input: 'players',
    ids: 'cookingRecipe',
  },
  HasCraftingRecipe: {
    description: 'The crafting recipes that a player knows.',
    since: '1.24',
    input: 'players',
    ids: 'craftingRecipe',
  },
  HasDialogueAnswer: {
    description: 'The ids of the answers that a player has given.',
    since: '1.10',
    input: 'players',
  },
  HasFlag: {
    description: "A player's mail flags and the world's state ids.",
    since: '1.4',
    input: 'players',
    ids: 'flag',
  },
  HasProfession: { description: "A player's professions.", since: '1.5', input: 'players', values: lists.PROFESSIONS },
  HasReadLetter: {
    description: 'The ids of the letters that a player has opened.',
    since: '1.7',
    input: 'players',
    ids: 'flag',
  },
  HasSeenEvent: {
    description: 'The ids of the events that a player has seen.',
    since: '1.4',
    input: 'players',
    ids: 'event',
  },
  HasVisitedLocation: {
    description: 'The locations that a player has been to.',
    since: '2.2',
    input: 'players',
    ids: 'location',
  },
  HasWalletItem: { description: "The special items in the player's wallet.", since: '1.6', values: lists.WALLET_ITEMS },
  IsMainPlayer: {
    description: 'Whether a player hosts the game.',
    since: '1.7',
    input: 'players',
    inputSince: '1.24',
    values: lists.YES_OR_NO,
  },
  IsOutdoors: {
    description: 'Whether a player is outside.',
    since: '1.8',
    input: 'players',
    inputSince: '1.24',
    values: lists.YES_OR_NO,
    changes: 'OnLocationChange',
  },
  LocationContext: {
    description: 'The part of the world that a player is in, such as Default or Island.',
    since: '1.20',
    input: 'players',
    inputSince: '1.24',
    values: lists.LOCATION_CONTEXTS,
    changes: 'OnLocationChange',
  },
  LocationName: {
    description: 'The location that a player is in.',
    since: '1.8',
    input: 'players',
    inputSince: '1.24',
    ids: 'location',
    changes: 'OnLocationChange',
  },
  LocationOwnerId: {
    description: 'The id of the player who owns the location that a player is in.',
    since: '1.24',
    input: 'players',
    changes: 'OnLocationChange',
  },
  LocationUniqueName: {
    description: 'The location that a player is in, with an id that tells buildings apart.',
    since: '1.20',
    input: 'players',
    inputSince: '1.24',
    changes: 'OnLocationChange',
  },
  PlayerGender: {
    description: "A player's gender: Female or Male.",
    since: '1.5',
    input: 'players',
    inputSince: '1.24',
    values: lists.GENDERS,
  },
  PlayerName: { description: "A player's name.", since: '1.5', input: 'players', inputSince: '1.24' },
  PreferredPet: { description: 'The kind of pet that the player chose.', since: '1.5', values: lists.PETS },
  SkillLevel: {
    description: "The player's level in a skill.",
    since: '1.6',
    input: 'skill',
    values: lists.WHOLE_NUMBERS,
  },

  ChildGenders: {
    description: "The genders of a player's children, the oldest first.",
    since: '1.23',
    input: 'players',
    values: lists.GENDERS,
  },
  ChildNames: { description: "The names of a player's children, the oldest first.", since: '1.23', input: 'players' },
  HavingChild: { description: 'The players and villagers who expect a child, as parent or partner.', since: '1.10' },
  Hearts: {
    description: "The player's hearts with a villager.",
    since: '1.4',
    input: 'npc',
    values: lists.WHOLE_NUMBERS,
  },
  Pregnant: { description: 'The players and villagers who are pregnant.', since: '1.10' },
  Relationship: {
    description: 'How the player stands to a villager, such as Dating or Married.',
    since: '1.4',
    input: 'npc',
    values: lists.RELATIONSHIPS,
  },
  Roommate: {
    description: 'The villager who lives with a player as a roommate.',
    since: '1.24',
    input: 'players',
    ids: 'npc',
  },
  Spouse: {
    description: 'The villager whom a player has married.',
    since: '1.4',
    input: 'players',
    inputSince: '1.24',
    ids: 'npc',
  },

  FarmCave: { description: 'What the farm cave holds: None, Bats or Mushrooms.', since: '1.5', values: lists.CAVES },
  FarmMapAsset: { description: "The farm's map, as its name below Maps.", since: '2.2' },
  FarmName: { description: "The farm's name.", since: '1.5' },
  FarmType: { description: 'The kind of farm, such as Standard or Beach.', values: lists.FARM_TYPES },
  IsCommunityCenterComplete: { description: 'Whether all bundles are done.', since: '1.7', values: lists.YES_OR_NO },
  IsJojaMartComplete: {
    description: "Whether all of Joja's projects are bought.",
    since: '1.10',
    values: lists.YES_OR_NO,
  },

  Count: { description: 'How many values its input has.', since: '1.23', input: 'text', values: lists.COUNTS },
  Lowercase: { description: 'Its input in small letters.', since: '1.11', input: 'text' },
  Merge: { description: 'The values of several tokens, as one list.', since: '1.24', input: 'text' },
  PathPart: { description: 'One part of a path.', since: '1.24', input: 'pathPart' },
  Query: { description: 'The result of a calculation or comparison.', since: '1.13', input: 'expression' },
  Random: {
    description: 'One of the values of its input, picked anew each day.',
    since: '1.10',
    input: 'choices',
    named: { key: 'Uses of Random with the same key pick the same position.' },
  },
  Range: {
    description: 'All whole numbers from one to another.',
    input: 'range',
    named: { step: 'The distance from one number to the next.' },
  },
  Render: { description: 'Its input as it is, so that a condition can test a text.', since: '1.21', input: 'text' },
  Round: { description: 'A number, rounded.', since: '1.14', input: 'round' },
  Uppercase: { description: 'Its input in capitals.', since: '1.11', input: 'text' },

  AbsoluteFilePath: { description: "The full path of one of the pack's files.", since: '1.25', input: 'path' },
  FirstValidFile: { description: 'The first of some paths that the pack has.', since: '1.22', input: 'paths' },
  FormatAssetName: {
    description: "An asset's name with the slashes that the game expects.",
    since: '1.25',
    input: 'path',
    named: { separator: 'What to put in place of each slash.' },
  },
  HasFile: { description: 'Whether the pack has a file.', since: '1.5', input: 'path', values: lists.BOOLEANS },
  HasMod: { description: 'The ids of the installed mods.' },
  HasValue: { description: 'Whether its input is not blank.', since: '1.7', input: 'text', values: lists.BOOLEANS },
  i18n: {
    description: "A text of the pack, in the player's language.",
    since: '1.18',
    input: 'key',
    named: { default: 'The text to use if the key has none.', defaultKeys: 'The keys to try if this one has no text.' },
  },
  InternalAssetKey: {
    description: "A name under which the game can load one of the pack's files, without a Load patch.",
    since: '1.25',
    input: 'path',
  },
  Language: { description: "The code of the player's language.", values: lists.LANGUAGES },
  ModId: { description: "The UniqueID in the pack's manifest.", since: '2.0' },

  FromFile: { description: "This patch's FromFile.", since: '1.14' },
  Target: { description: "This patch's Target.", since: '1.8' },
  TargetPathOnly: { description: "This patch's Target, without its last part.", since: '1.17' },
  TargetWithoutPath: { description: "The last part of this patch's Target.", since: '1.8' },
};

export const BUILT_IN_TOKENS: readonly BuiltInToken[] = Object.entries(TOKENS).map(([name, token]) => ({
  name,
  ...token,
}));

const BY_NAME = new Map(BUILT_IN_TOKENS.map((token) => [token.name.toLowerCase(), token]));

export const builtInToken = (name: string): BuiltInToken | undefined => BY_NAME.get(name.toLowerCase());
