// Data/GarbageCans, PassiveFestivals, IncomingPhoneCalls and Weddings.
// Source: Stardew Valley, GarbageCanData.cs, PassiveFestivalData.cs, IncomingPhoneCallData.cs and WeddingData.cs.

import { decimal, flag, integer, list, map, model, type Schema, text } from '../../../../schema/schema';
import { locationName } from '../../symbols/ids';
import {
  condition,
  CUSTOM_FIELDS,
  eventCommands,
  keyedBy,
  location,
  method,
  modelWith,
  npc,
  season,
  shownText,
  textMap,
  texture,
} from './fields';
import { spawn } from './spawning';

export function garbageCans(): Schema {
  const find = spawn({
    IgnoreBaseChance: flag('It is tried even if the roll for the can fails.'),
    IsMegaSuccess: flag('It comes with a louder effect.'),
    IsDoubleMegaSuccess: flag('It blows the lid off.'),
    AddToInventoryDirectly: flag('It goes to the player and not to the ground.'),
    CreateMultipleDebris: flag('A stack falls as single items.'),
  });

  const can = model({
    BaseChance: decimal('How likely it holds something. -1 means the DefaultBaseChance.', -1),
    Items: list('The first entry that succeeds is what it holds.', find),
    CustomFields: CUSTOM_FIELDS,
  });

  return model({
    DefaultBaseChance: decimal('How likely a can holds something.', 0.2),
    BeforeAll: list("Entries that are tried before each can's own.", find),
    AfterAll: list("Entries that are tried after each can's own.", find),
    GarbageCans: map("The cans, by the name in a map's Garbage action.", can),
  });
}

export function passiveFestival(): Schema {
  return modelWith(['DisplayName', 'Season', 'StartDay', 'EndDay'], {
    DisplayName: shownText('Its name on the calendar.'),
    Condition: condition('whether it takes place.'),
    ShowOnCalendar: flag('The calendar has it.', true),
    Season: season('Its season.'),
    StartDay: integer('Its first day.', 0),
    EndDay: integer('Its last day.', 0),
    StartTime: integer('When it opens, such as 1730.', 0),
    StartMessage: shownText('Shown at that time.'),
    OnlyShowMessageOnFirstDay: flag('That message does not come again on the other days.'),
    MapReplacements: keyedBy(
      locationName,
      'The locations that others stand in for.',
      location('The one that is entered.'),
    ),
    DailySetupMethod: method('Runs on each of its mornings.'),
    CleanupMethod: method('Runs after its last day.'),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function phoneCall(): Schema {
  return modelWith(['Dialogue'], {
    Dialogue: shownText('What the caller says.'),
    SimpleDialogueSplitBy: text('Shows it in plain boxes, with a new one at each of these marks.'),
    FromNpc: npc('Who calls.'),
    FromPortrait: texture("Replaces the caller's portraits."),
    FromDisplayName: shownText("Replaces the caller's name."),
    TriggerCondition: condition('when the call can come. Asked for the main player.'),
    RingCondition: condition('whose phone rings.'),
    IgnoreBaseChance: flag('It need not wait for the small chance of a call.'),
    MaxCalls: integer('How often a player gets it. -1 means without end.', 1),
    CustomFields: CUSTOM_FIELDS,
  });
}

export function weddings(): Schema {
  const guest = modelWith(['Id', 'Setup'], {
    Id: npc('The NPC.'),
    Condition: condition('whether the NPC comes.'),
    IgnoreUnlockConditions: flag('The NPC comes even before entering the world.'),
    Setup: text('The name, the tile and the direction, as among the actors of an event.'),
    Celebration: eventCommands('How the guest cheers.'),
  });

  return model({
    EventScript: textMap('The ceremony, by the name of the spouse, or under "default".'),
    Attendees: map('The guests.', guest),
  });
}
