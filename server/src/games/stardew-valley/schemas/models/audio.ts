// Data/AudioChanges and Data/JukeboxTracks. Source: Stardew Valley, AudioCueData.cs and JukeboxTrackData.cs.

import type { BoundNode } from '../../../../schema/boundNode';
import { filesBelow, findFile } from '../../../../schema/resources';
import { flag, list, model, type Rules, type Schema, text, texts } from '../../../../schema/schema';
import { isAudio } from '../../symbols/packFile';
import { CUSTOM_FIELDS, flagOrNull, modelWith, shownText } from './fields';

const isInPack = ({ text, hasToken, origin: { owner } }: BoundNode): boolean =>
  !hasToken && findFile(owner.db, owner.layout.root, text) !== undefined;

/** Source: Stardew Valley, AudioCueModificationManager.cs, GetFilePath. */
const audioFile: Rules = {
  check(path) {
    if (!isInPack(path)) return [];
    const misplaced = path.diagnostic(
      'warning',
      'The game looks for this path in its own Content folder, not in the pack.',
    );
    return [path.suggest(misplaced, `{{AbsoluteFilePath: ${path.text}}}`)];
  },
  complete({ origin: { owner } }) {
    const { paths } = filesBelow(owner.db, owner.layout.root, isAudio);
    return { start: 0, choices: paths.map((path) => ({ label: `{{AbsoluteFilePath: ${path}}}` })) };
  },
};

export function audioCue(): Schema {
  return modelWith(['Id'], {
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
  });
}

export function jukeboxTrack(): Schema {
  return model({
    Name: shownText('The title in the jukebox.'),
    Available: flagOrNull('With true it is always offered, with false never. By default, once it has been heard.'),
    AlternativeTrackIds: texts('Other cues whose hearing unlocks it.'),
  });
}
