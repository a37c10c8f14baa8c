// Data/Movies, MoviesReactions, Concessions and ConcessionTastes. Source: Stardew Valley, the models in GameData.Movies.

import { flag, integer, list, model, type Schema, text, texts } from '../../../../schema/schema';
import { npcName, optional } from '../../symbols/ids';
import {
  CUSTOM_FIELDS,
  eventCommands,
  ID,
  modelWith,
  nullable,
  part,
  season,
  several,
  shownText,
  sound,
  texture,
} from './fields';
import { withUniqueId } from './listIds';
import { spawn } from './spawning';

export function movie(): Schema {
  const scene = model({
    Id: ID,
    Image: integer('The frame on the screen. -1 keeps the last.', -1),
    Music: sound('as music from here on.'),
    Sound: sound('once.'),
    MessageDelay: integer('The milliseconds before the text.', 500),
    Script: eventCommands('What happens with it. It starts with a slash.'),
    Text: shownText('What is told.'),
    Shake: flag('The picture trembles.'),
    ResponsePoint: text("A name by which a guest's reaction can pick this moment."),
  });

  const fields = {
    Id: ID,
    Title: shownText('Its name.'),
    Description: shownText('The text on its poster.'),
    Tags: texts('Labels that reactions can match, such as horror.'),
    Seasons: several(season('The seasons in which it runs, by default all.')),
    YearModulus: nullable(integer('It runs once in this many years.')),
    YearRemainder: nullable(integer('In which of those years, counted from 0.')),
    Texture: texture('The sheet with its poster and frames.'),
    SheetIndex: integer('Its row in that sheet.', 0),
    Scenes: list('What happens in it.', scene),
    CranePrizes: list(
      'What the crane game has while it runs.',
      spawn({ Rarity: integer('The group, from 1 to 3.', 1) }),
    ),
    ClearDefaultCranePrizeGroups: list('The groups that lose their usual prizes.', { type: 'integer' }),
    CustomFields: CUSTOM_FIELDS,
  };
  // Source: Stardew Valley, MovieTheater.cs, GetMovieData.
  const entry = model(fields, {
    required: ['Id'],
    verdicts: { required: ['warning', 'The game logs a warning and ignores this movie.'] },
  });
  return withUniqueId(entry, { ifRepeated: ['warning', 'The game logs a warning and keeps only the first.'] });
}

export function movieReactions(): Schema {
  const remark = model({
    ResponsePoint: text('The moment of the movie that it belongs to.'),
    Script: eventCommands('What happens with it. It starts with a slash.'),
    Text: shownText('What the guest says.'),
  });

  const remarks = model({
    BeforeMovie: part('In the lobby.', remark),
    DuringMovie: part('In the seat.', remark),
    AfterMovie: part('On the way out.', remark),
  });

  const reaction = modelWith(['Tag'], {
    Id: ID,
    Tag: text('The Id or a tag of the movies that it is for, or a response such as love, or * for all.'),
    Response: text('What the guest thinks of them.', {
      default: 'like',
      examples: ['love', 'like', 'dislike', 'reject'],
    }),
    Whitelist: texts('Applies only with one of these NPCs in the audience.'),
    SpecialResponses: part('What the guest says and does.', remarks),
  });

  return modelWith(['NPCName'], {
    Id: text('Always the same as NPCName.'),
    NPCName: text('The guest.', { format: optional(npcName) }),
    Reactions: list('The first entry that fits a movie is used.', reaction),
  });
}

export function concession(): Schema {
  return modelWith(['Id', 'Name', 'DisplayName', 'Description', 'Texture'], {
    Id: ID,
    Name: text('The internal name, by which tastes can name it.'),
    DisplayName: shownText('The name that players see.'),
    Description: shownText('The text of its tooltip.'),
    Price: integer('What it costs.', 0),
    Texture: texture('Its sprite sheet.'),
    SpriteIndex: integer('Its cell in the sheet.', 0),
    ItemTags: texts('Labels that tastes can match, such as Sweet.'),
  });
}

export function concessionTaste(): Schema {
  return modelWith(['Name'], {
    Id: text('Always the same as Name.'),
    Name: text('The NPC, or * for all.', { format: optional(npcName) }),
    LovedTags: texts('The names or tags of the snacks that the NPC loves.'),
    LikedTags: texts('The names or tags of the snacks that the NPC likes.'),
    DislikedTags: texts('The names or tags of the snacks that the NPC dislikes.'),
  });
}
