// Source: Content Patcher, ConditionType.cs, and TokenManager.cs, GetGlobalValueProviders and GetLocalValueProviders.

export interface BuiltInToken {
  readonly name: string;
  readonly description: string;
}

const DESCRIPTIONS = {
  Day: 'The day of the month, from 1 to 28.',
  DayEvent: "Today's festival or wedding, if there is one.",
  DayOfWeek: 'The weekday, such as Monday.',
  DaysPlayed: 'How many days this save has run.',
  Season: 'Spring, Summer, Fall or Winter.',
  Time: 'The time of day, from 0600 to 2600.',
  Weather: "Today's weather where the player is, such as Sun or Rain.",
  Year: 'The year of this save, from 1.',

  DailyLuck: "A player's luck today, as a fraction.",
  FarmhouseUpgrade: "How often a player's house has been upgraded.",
  HasActiveQuest: "The ids of the quests in a player's journal.",
  HasCaughtFish: 'The ids of the fish that a player has caught.',
  HasConversationTopic: "A player's active conversation topics.",
  HasCookingRecipe: 'The cooking recipes that a player knows.',
  HasCraftingRecipe: 'The crafting recipes that a player knows.',
  HasDialogueAnswer: 'The ids of the answers that a player has given.',
  HasFlag: "A player's mail flags and the world's state ids.",
  HasProfession: "A player's professions.",
  HasReadLetter: 'The ids of the letters that a player has opened.',
  HasSeenEvent: 'The ids of the events that a player has seen.',
  HasVisitedLocation: 'The locations that a player has been to.',
  HasWalletItem: "The special items in the player's wallet.",
  IsMainPlayer: 'Whether a player hosts the game.',
  IsOutdoors: 'Whether a player is outside.',
  LocationContext: 'The part of the world that a player is in, such as Default or Island.',
  LocationName: 'The location that a player is in.',
  LocationOwnerId: 'The id of the player who owns the location that a player is in.',
  LocationUniqueName: 'The location that a player is in, with an id that tells buildings apart.',
  PlayerGender: "A player's gender: Female or Male.",
  PlayerName: "A player's name.",
  PreferredPet: 'The kind of pet that the player chose.',
  SkillLevel: "The player's level in a skill.",

  ChildGenders: "The genders of a player's children, the oldest first.",
  ChildNames: "The names of a player's children, the oldest first.",
  HavingChild: 'The players and villagers who expect a child, as parent or partner.',
  Hearts: "The player's hearts with a villager.",
  Pregnant: 'The players and villagers who are pregnant.',
  Relationship: 'How the player stands to a villager, such as Dating or Married.',
  Roommate: 'The villager who lives with a player as a roommate.',
  Spouse: 'The villager whom a player has married.',

  FarmCave: 'What the farm cave holds: None, Bats or Mushrooms.',
  FarmMapAsset: "The farm's map, as its name below Maps.",
  FarmName: "The farm's name.",
  FarmType: 'The kind of farm, such as Standard or Beach.',
  IsCommunityCenterComplete: 'Whether all bundles are done.',
  IsJojaMartComplete: "Whether all of Joja's projects are bought.",

  Count: 'How many values its input has.',
  Lowercase: 'Its input in small letters.',
  Merge: 'The values of several tokens, as one list.',
  PathPart: 'One part of a path.',
  Query: 'The result of a calculation or comparison.',
  Random: 'One of the values of its input, picked anew each day.',
  Range: 'All whole numbers from one to another.',
  Render: 'Its input as it is, so that a condition can test a text.',
  Round: 'A number, rounded.',
  Uppercase: 'Its input in capitals.',

  AbsoluteFilePath: "The full path of one of the pack's files.",
  FirstValidFile: 'The first of some paths that the pack has.',
  FormatAssetName: "An asset's name with the slashes that the game expects.",
  HasFile: 'Whether the pack has a file.',
  HasMod: 'The ids of the installed mods.',
  HasValue: 'Whether its input is not blank.',
  i18n: "A text of the pack, in the player's language.",
  InternalAssetKey: "A name under which the game can load one of the pack's files, without a Load patch.",
  Language: "The code of the player's language.",
  ModId: "The UniqueID in the pack's manifest.",

  FromFile: "This patch's FromFile.",
  Target: "This patch's Target.",
  TargetPathOnly: "This patch's Target, without its last part.",
  TargetWithoutPath: "The last part of this patch's Target.",
};

export const BUILT_IN_TOKENS: readonly BuiltInToken[] = Object.entries(DESCRIPTIONS).map(([name, description]) => ({
  name,
  description,
}));
