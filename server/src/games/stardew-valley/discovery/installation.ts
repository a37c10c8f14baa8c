// Where the game is installed. Its own files are compressed, so only content that the user has unpacked can be read.
// Source: SMAPI, GameScanner.cs, GetDefaultInstallPaths.

import type { Installation } from '../../../mods/layout';
import { joinPath } from '../../../text/paths';

/** The folder that StardewXnbHack writes, and the name of the mod that stands for it. */
export const GAME_CONTENT = 'Content (unpacked)';

const IN_STEAM = 'steamapps/common/Stardew Valley';

export const installation: Installation = {
  variable: 'STARDEW_VALLEY',
  usualFolders: [
    `%ProgramFiles(x86)%/Steam/${IN_STEAM}`,
    `%ProgramFiles%/Steam/${IN_STEAM}`,
    '%ProgramFiles(x86)%/GOG Galaxy/Games/Stardew Valley',
    '%ProgramFiles(x86)%/GOG Games/Stardew Valley',
    '%ProgramFiles%/GOG Galaxy/Games/Stardew Valley',
    '%ProgramFiles%/GOG Games/Stardew Valley',
    '%ProgramFiles%/ModifiableWindowsApps/Stardew Valley',
    `%HOME%/Library/Application Support/Steam/${IN_STEAM}/Contents/MacOS`,
    '/Applications/Stardew Valley.app/Contents/MacOS',
    `%HOME%/.steam/steam/${IN_STEAM}`,
    `%HOME%/.local/share/Steam/${IN_STEAM}`,
    `%HOME%/.var/app/com.valvesoftware.Steam/data/Steam/${IN_STEAM}`,
    '%HOME%/GOG Games/Stardew Valley/game',
  ],
  proof: `${GAME_CONTENT}/Data/Objects.json`,
  layoutOf: (folder) => ({
    name: GAME_CONTENT,
    root: joinPath(folder, GAME_CONTENT),
    langFiles: [],
    codeFiles: [],
    projectFiles: [],
    dataFiles: [],
    unloadedFiles: [],
    namespaces: [],
    dependencies: [],
  }),
};
