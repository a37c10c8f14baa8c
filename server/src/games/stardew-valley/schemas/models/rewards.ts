// Data/MuseumRewards, MonsterSlayerQuests, Powers and RandomBundles.
// Source: Stardew Valley, MuseumRewards.cs, MonsterSlayerQuestData.cs, PowersData.cs and the models in GameData.Bundles.

import type { Format } from '../../../../schema/formats';
import { flag, integer, list, map, model, type Schema, text, texts } from '../../../../schema/schema';
import { setsMailFlag } from '../../symbols/ids';
import {
  action,
  condition,
  CUSTOM_FIELDS,
  ID,
  itemId,
  letter,
  modelWith,
  setsFlag,
  several,
  shownText,
  texture,
} from './fields';
import { point } from './geometry';

/** The key of a museum reward can be a mail flag. Source: Stardew Valley, LibraryMuseum.cs, AddNonItemRewards. */
export const museumRewardId: Format = (source, out, entry) => {
  const marksCompletion = entry.field('FlagOnCompletion');
  if (marksCompletion && marksCompletion.scalar !== false) setsMailFlag(source, out, entry);
};

export function museumReward(): Schema {
  const donation = model({
    Tag: text('The context tag of the items that count. "" counts all.'),
    Count: integer('How many it takes. -1 with no tag means the whole collection.', 0),
  });

  return modelWith(['TargetContextTags'], {
    TargetContextTags: list('What must have been donated.', donation),
    RewardItemId: itemId('What the player gets.'),
    RewardItemCount: integer('How many.', 1),
    RewardItemIsSpecial: flag('The save remembers the item as one that is given only once.'),
    RewardItemIsRecipe: flag('Gives the recipe in place of the item.'),
    RewardActions: several(action('Runs when the reward is taken.')),
    FlagOnCompletion: flag('Sets the key of this entry as a mail flag.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function slayerGoal(): Schema {
  return modelWith(['DisplayName', 'Targets', 'Count'], {
    DisplayName: shownText("Its line on the guild's list."),
    Targets: texts('The names of the monsters that count.'),
    Count: integer('How many must be slain.', 0),
    RewardItemId: itemId('What Gil hands over.'),
    RewardItemPrice: integer('What Marlon asks for another. -1 means that he has none.', -1),
    RewardDialogue: shownText('What Gil says.'),
    RewardDialogueFlag: setsFlag('A mail flag that records that he has said it.'),
    RewardFlag: setsFlag('A mail flag for the player.'),
    RewardFlagAll: setsFlag('A mail flag for all players.'),
    RewardMail: letter('A letter for the player, which comes the next day.'),
    RewardMailAll: letter('A letter for all players, which comes the next day.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function power(): Schema {
  return modelWith(['DisplayName', 'TexturePath'], {
    DisplayName: shownText('Its name on the page of powers.'),
    Description: shownText('The text of its tooltip.'),
    TexturePath: texture('The sheet with its icon.'),
    TexturePosition: point('The top left pixel of that icon.'),
    UnlockedCondition: condition('when the player has it.'),
    CustomFields: map('Data for mods, which may be of any type here.', {}),
  });
}

export function remixedRoom(): Schema {
  const bundle = modelWith(['Name', 'Items'], {
    Id: text('Always the same as Name.'),
    Name: text('The internal name.'),
    Index: integer('The place in the room that it can take. -1 means any.', 0),
    Sprite: text('Its icon, as a number or as "Asset:number".'),
    Color: text('The colour of its bag.', { examples: ['Green', 'Purple', 'Orange', 'Yellow', 'Red', 'Blue', 'Teal'] }),
    Items: text('What it asks for, with commas, such as "5 Wood, 1 GQ Melon".'),
    Pick: integer('How many of those are picked. -1 means all.', -1),
    RequiredItems: integer('How many of the picked ones complete it. -1 means all.', -1),
    Reward: text('A count and an item.'),
  });

  return modelWith(['AreaName', 'Keys'], {
    Id: text('Always the same as AreaName.'),
    AreaName: text('The room of the community centre.'),
    Keys: text('The numbers of its bundles, with spaces between them.'),
    BundleSets: list('Sets, of which one is picked whole.', model({ Id: ID, Bundles: list('Its bundles.', bundle) })),
    Bundles: list('The bundles that fill the other places.', bundle),
  });
}
