// Stardew Valley, as SMAPI loads its mods and Content Patcher applies their patches.
//
//   discovery/       finds mods, their lang files and their code
//   translation/     reads lang files, and checks and previews their texts, tokens and dialogue
//   csharp/          knows which calls read which keys, and which tokens they pass
//   contentPatcher/  reads a content pack's patches, and the keys and tokens in them
//   packChecks/      checks patches against each other and against the pack's files
//   symbols/         has a file for each kind of name other than a key
//   formats/         parses the small languages inside strings
//   schemas/         describes manifest.json and the game's data assets
//
// "Source: SMAPI" means version 4.5.2, "Source: Content Patcher" 2.5.3, and "Source: ModTranslationClassBuilder" 2.2.0.
// The game's own source is closed, so "Source: Stardew Valley" means the decompiled version 1.6.8.

import type { Game } from '../game';
import { headingsOfPatches } from './contentPatcher/headings';
import { keysInDataFile } from './contentPatcher/keyReader';
import { codeRules } from './csharp';
import { extraction } from './csharp/extraction';
import { findMods } from './discovery/findMods';
import { installation } from './discovery/installation';
import { unplayedEventsIn } from './formats/events/unplayed';
import { checkPatchFile } from './packChecks';
import { bindDataFile } from './schemas';
import { ID_KINDS } from './symbols/ids';
import { packFile } from './symbols/packFile';
import { token } from './symbols/token';
import { translation } from './translation';
import { fileFormat } from './translation/langFile';

export const stardewValley: Game = {
  id: 'stardew-valley',
  title: 'Stardew Valley',
  discovery: { markers: ['manifest.json'], findMods, installation },
  fileFormat,
  translation,
  csharp: { rulesFor: codeRules, extraction },
  dataFiles: {
    keyReader: (mod) => (file) => keysInDataFile(file, mod),
    bind: bindDataFile,
    check: (file, mod) => [...checkPatchFile(file, mod), ...unplayedEventsIn(file, mod)],
    headings: headingsOfPatches,
  },
  kinds: [token, packFile, ...ID_KINDS],
};
