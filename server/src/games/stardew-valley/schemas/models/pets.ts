// Data/Pets. Source: Stardew Valley, the models in GameData.Pets.

import { choice, decimal, flag, integer, list, model, type Schema, text } from '../../../../schema/schema';
import { eventId } from '../../symbols/ids';
import { CUSTOM_FIELDS, direction, ID, location, modelWith, nullable, part, shownText, sound, texture } from './fields';
import { point, rectangle, vector } from './geometry';
import { ITEM_QUERY, spawn } from './spawning';

export function pet(): Schema {
  const breed = modelWith(['Id', 'Texture', 'IconTexture'], {
    Id: ID,
    Texture: texture('Its sprite sheet.'),
    IconTexture: texture('The sheet with its icon.'),
    IconSourceRect: rectangle('The pixels of that icon.'),
    CanBeChosenAtStart: flag('A new game offers it.', true),
    CanBeAdoptedFromMarnie: flag('Marnie offers it.', true),
    AdoptionPrice: integer('What she asks.', 40000),
    BarkOverride: sound('in place of BarkSound.'),
    VoicePitch: decimal('Multiplies the pitch of its voice.', 1),
  });

  const gift = spawn({
    MinimumFriendshipThreshold: integer('The friendship that it takes, of 1000.', 1000),
    Weight: decimal('Its share of the chance.', 1),
    QualifiedItemID: { ...ITEM_QUERY, description: 'The older name of ItemId.' },
    Stack: nullable(integer('The older way to set the size of the stack.')),
  });

  const summitWalk = model({
    SourceRect: rectangle('The pixels of the first frame.'),
    AnimationLength: integer('The number of frames.', 0),
    PingPong: flag('They run back and forth.'),
    Flipped: flag('Mirrors them.'),
    Motion: vector('The pixels that it moves in a tick.'),
  });

  return modelWith(['DisplayName', 'Behaviors', 'Breeds'], {
    DisplayName: shownText('The name of its kind.'),
    Breeds: list('Its looks.', breed),
    Behaviors: list('The states that it moves between.', behaviour()),
    MoveSpeed: integer('How fast it walks.', 2),
    BarkSound: sound('as its voice.'),
    ContentSound: sound('when it is petted.'),
    RepeatContentSoundAfter: integer('The milliseconds until that cue plays again. -1 means never.', -1),
    EmoteOffset: point('Shifts the bubble of an emote, in pixels.'),
    EventOffset: point('Shifts it in events, in pixels.'),
    AdoptionEventLocation: { ...location('Where the event of its adoption is.'), default: 'Farm' },
    AdoptionEventId: text('The id of that event.', { format: eventId }),
    SummitPerfectionEvent: part('How it appears in the show on the summit.', summitWalk),
    SleepOnBedChance: decimal('How likely it sleeps on the bed.', 0.05),
    SleepNearBedChance: decimal('How likely it sleeps beside the bed.', 0.3),
    SleepOnRugChance: decimal('How likely it sleeps on a rug.', 0.5),
    GiftChance: decimal('How likely petting it brings a gift.', 0.2),
    Gifts: list('The gifts, of which one is picked.', gift),
    CustomFields: CUSTOM_FIELDS,
  });
}

function behaviour(): Schema {
  const soundFields = {
    SoundRange: integer('It is heard within this many tiles. -1 means anywhere.', -1),
    SoundRangeFromBorder: integer('It is heard up to this many tiles off the screen. -1 means anywhere.', -1),
    SoundIsVoice: flag('It counts as a voice, which players can mute.'),
  };

  const frame = model({
    Frame: integer('The cell of the sheet.', 0),
    Duration: integer('Its milliseconds.', 0),
    HitGround: flag('Plays a footstep.'),
    Jump: flag('Makes the pet hop.'),
    Sound: sound('with this frame.'),
    ...soundFields,
  });

  const change = model({
    Behavior: text('The Id of the next behaviour.'),
    UpBehavior: text('The next behaviour if the pet faces up.'),
    DownBehavior: text('The next behaviour if the pet faces down.'),
    LeftBehavior: text('The next behaviour if the pet faces left.'),
    RightBehavior: text('The next behaviour if the pet faces right.'),
    Weight: decimal('Its share of the chance.', 1),
    OutsideOnly: flag('Applies only outdoors.'),
  });

  return modelWith(['Id'], {
    Id: ID,
    Direction: direction('Where the pet turns first.'),
    RandomizeDirection: flag('It turns in a random direction.'),
    IsSideBehavior: flag('It faces only left or right.'),
    WalkInDirection: flag('It walks where it faces.'),
    MoveSpeed: integer("Replaces the pet's speed. -1 leaves it.", -1),
    Shake: integer('The milliseconds for which it trembles.', 0),
    SoundOnStart: sound('at the start.'),
    ...soundFields,
    Animation: list('Its frames.', frame),
    LoopMode: choice('What follows the last frame.', ['None', 'Loop', 'Hold'], 'None'),
    AnimationMinimumLoops: integer('The fewest runs of the animation.', -1),
    AnimationMaximumLoops: integer('The most runs of the animation.', -1),
    Duration: integer('The milliseconds until it times out.', -1),
    MinimumDuration: integer('The shortest time, if it is random.', -1),
    MaximumDuration: integer('The longest time, if it is random.', -1),
    AnimationEndBehaviorChanges: list('What may follow the animation.', change),
    TimeoutBehaviorChanges: list('What may follow when it times out.', change),
    PlayerNearbyBehaviorChanges: list('What may follow when a player comes near.', change),
    JumpLandBehaviorChanges: list('What may follow a hop.', change),
    RandomBehaviorChanges: list('What may follow at any time.', change),
    RandomBehaviorChangeChance: decimal('How likely that is in each tick.', 0),
  });
}
