import { flag, list, text } from '../../../schema/schema';
import { CUSTOM_FIELDS, entry } from './fields';
import { audioFile } from './packFiles';

export const audioCue = entry(
  {
    Id: text(
      "The name of the cue, which replaces one of the game's of that name. The key of the entry does not count.",
    ),
    FilePaths: list(
      'The .ogg or .wav files, of which one is picked each time. Without them, the other options do nothing.',
      text('A file of the pack is written {{AbsoluteFilePath: assets/bell.ogg}}.', { rules: audioFile }),
    ),
    Category: text('The volume setting that applies.', {
      default: 'Default',
      examples: ['Default', 'Music', 'Sound', 'Ambient', 'Footsteps'],
    }),
    StreamedVorbis: flag('Plays an .ogg file from the disk, without loading it whole.'),
    Looped: flag('Repeats until it is stopped.'),
    UseReverb: flag('Adds reverb.'),
    CustomFields: CUSTOM_FIELDS,
  },
  ['Id'],
);
