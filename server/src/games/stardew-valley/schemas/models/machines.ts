// Data/Machines. Source: Stardew Valley, the models in GameData.Machines, StatIncrement.cs and
// TemporaryAnimatedSpriteDefinition.cs.

import type { Format } from '../../../../schema/formats';
import { choice, decimal, flag, integer, list, model, type Schema, text, texts } from '../../../../schema/schema';
import * as ids from '../../symbols/ids';
import {
  colour,
  condition,
  CUSTOM_FIELDS,
  ID,
  itemId,
  method,
  modelWith,
  part,
  several,
  shownText,
  textMap,
  texture,
} from './fields';
import { rectangle, vector } from './geometry';
import { FLAVOURS } from './queryCatalog';
import { MODIFIER_MODE, modifiers, spawn } from './spawning';

/** The key of a machine. Source: Stardew Valley, Object.cs, GetMachineData. */
export const machineId: Format = (source, out, node) => {
  ids.itemId(source, out, node);
  const [start] = source.pattern();
  if (start === '' || start.startsWith('(') || source.isUnclosed) return;
  const message = 'The game finds a machine by its id with the type in front, so it never uses this entry.';
  out.report(source, 'warning', 'asset', message, `(BC)${source.written}`);
};

export function machine(): Schema {
  const fuel = modelWith(['ItemId'], {
    ItemId: itemId('The item.'),
    RequiredCount: integer('How many are used up.', 1),
    InvalidCountMessage: shownText('Shown when the player has too few.'),
  });

  const light = model({ Radius: decimal('Multiplies its reach.', 1), Color: colour('Its tint.') });
  const pauses = ['Outside', 'Inside', 'Spring', 'Summer', 'Fall', 'Winter', 'Sun', 'Rain', 'Always'];

  return model({
    OutputRules: list('What it makes. The first rule that fits is used.', outputRule()),
    AdditionalConsumedItems: list('What every rule takes from the inventory too, as a furnace takes coal.', fuel),
    HasInput: flag('Gives it the tag machine_input even if no rule takes an item.'),
    HasOutput: flag('Gives it the tag machine_output even if it has no rules.'),
    InteractMethod: method('Runs for a click while nothing is ready.'),
    AllowLoadWhenFull: flag('A new input replaces the one that is in it.'),
    AllowFairyDust: flag('Fairy Dust finishes its work.', true),
    IsIncubator: flag('Hatches eggs in a building for animals.'),
    OnlyCompleteOvernight: flag('Its product is never ready before the next morning.'),
    PreventTimePass: several(choice('When its clock stands still.', pauses)),
    ReadyTimeModifiers: modifiers('the time of every rule.'),
    ReadyTimeModifierMode: MODIFIER_MODE,
    ClearContentsOvernightCondition: condition('when a night empties it.'),
    InvalidItemMessage: shownText('Shown for an item that no rule takes.'),
    InvalidItemMessageCondition: condition('when that message is shown.'),
    InvalidCountMessage: shownText('Shown for too few of an item.'),
    LoadEffects: list('What is seen and heard when it is filled. The first that applies is used.', effect()),
    WorkingEffects: list('What is seen and heard while it works. The first that applies is used.', effect()),
    WorkingEffectChance: decimal('How likely that happens every ten minutes.', 0.33),
    WobbleWhileWorking: flag('It pulses while it works.', true),
    LightWhileWorking: part('It shines while it works.', light),
    ShowNextIndexWhileWorking: flag('Shows the next cell of its sheet while it works.'),
    ShowNextIndexWhenReady: flag('Shows the next cell of its sheet while a product waits.'),
    StatsToIncrementWhenLoaded: list('The counters that filling it raises.', statIncrement()),
    StatsToIncrementWhenHarvested: list('The counters that emptying it raises.', statIncrement()),
    ExperienceGainOnHarvest: text('Skills and the points that emptying it earns, such as "Farming 5 Mining 2".'),
    CustomFields: CUSTOM_FIELDS,
  });
}

function outputRule(): Schema {
  const moments = ['ItemPlacedInMachine', 'OutputCollected', 'MachinePutDown', 'DayUpdate', 'None'];
  const trigger = model({
    Id: text('A name for this entry, by default its Trigger.'),
    Trigger: {
      ...choice('When it is tried. Several have commas between them.', moments, 'ItemPlacedInMachine'),
      isFlags: true,
    },
    RequiredItemId: itemId('The input.'),
    RequiredTags: texts('The context tags of which an input needs all. One with ! in front must be absent.'),
    RequiredCount: integer('How many of the input are used up.', 1),
    Condition: condition('when it applies.'),
  });

  const product = spawn({
    OutputMethod: method('Makes the item in place of ItemId.'),
    CustomData: textMap('Data for that method, or for mods.'),
    CopyColor: flag('Takes the colour of the input.'),
    CopyPrice: flag('Takes the price of the input.'),
    CopyQuality: flag('Takes the quality of the input.'),
    PreserveType: text('The kind of flavoured good that it counts as.', {
      examples: FLAVOURS.map(({ label }) => label),
    }),
    PreserveId: text('The id of its ingredient, without a type. DROP_IN stands for the input.', {
      examples: ['DROP_IN', 'DROP_IN_PRESERVE'],
    }),
    PriceModifiers: modifiers('its price.'),
    PriceModifierMode: MODIFIER_MODE,
    IncrementMachineParentSheetIndex: integer("Moves the machine's sprite on by this many cells meanwhile.", 0),
  });

  return model({
    Id: ID,
    Triggers: list('The rule starts when any of these fits.', trigger),
    OutputItem: list('The products, of which one that applies is picked.', product),
    UseFirstValidOutput: flag('Takes the first product that applies, not a random one.'),
    MinutesUntilReady: integer('The time that it takes, in minutes of the game.', -1),
    DaysUntilReady: integer('The mornings that it takes, in place of minutes.', -1),
    InvalidCountMessage: shownText("Replaces the machine's message for too few of an item."),
    RecalculateOnCollect: flag('Picks the product anew when it is taken out, as a bee house does.'),
  });
}

function effect(): Schema {
  const cue = modelWith(['Id'], { Id: text('The audio cue.'), Delay: integer('The milliseconds before it.', 0) });

  const sprite = modelWith(['Texture'], {
    Id: ID,
    Condition: condition('when it is shown.'),
    Texture: texture('Its sprite sheet.'),
    SourceRect: rectangle('The pixels of the first frame.'),
    Frames: integer('The number of frames.', 1),
    Interval: decimal('The milliseconds of each.', 100),
    Loops: integer('How often they repeat.', 0),
    PositionOffset: vector('Shifts it from the top left of the machine, in pixels.'),
    SortOffset: decimal('Shifts its place in the drawing order.', 0),
    Flicker: flag('It blinks.'),
    Flip: flag('Mirrors it.'),
    Color: colour('Tints it.'),
    AlphaFade: decimal('How much it fades in each tick.', 0),
    Scale: decimal('Multiplies its size.', 1),
    ScaleChange: decimal('Added to that in each tick.', 0),
    Rotation: decimal('Turns it, in radians.', 0),
    RotationChange: decimal('Added to that in each tick.', 0),
  });

  return model({
    Id: ID,
    Condition: condition('when this effect applies.'),
    Sounds: list('What is heard.', cue),
    Frames: list("The cells to show, counted from the machine's own.", { type: 'integer' }),
    Interval: integer('The milliseconds of each.', 100),
    ShakeDuration: integer('The milliseconds for which the machine shakes.', -1),
    TemporarySprites: list('Animations that are drawn over it.', sprite),
  });
}

export function statIncrement(): Schema {
  return modelWith(['StatName'], {
    Id: text('A name for this entry, by default its StatName.'),
    StatName: text('The counter.'),
    RequiredItemId: itemId('Counts only this item.'),
    RequiredTags: texts('Counts only the items that have all these context tags.'),
  });
}
