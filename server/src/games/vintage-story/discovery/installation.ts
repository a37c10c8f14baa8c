// Where the game is installed, and which of its files hold its texts. The usual folders are our heuristic.
// Source: vsapi, Lang.cs, Load; TranslationService.cs, PreLoad.

import { joinPath } from '../../../text/paths';
import type { Installation } from '../../../mods/layout';

export const LANGUAGE_LIST_PATH = 'assets/game/lang/languages.json';

export const installation: Installation = {
  variable: 'VINTAGE_STORY',
  usualFolders: [
    '%APPDATA%/Vintagestory',
    '%ProgramFiles%/Vintagestory',
    '/Applications/Vintage Story.app',
    '/Applications/Vintagestory.app',
    '%HOME%/.local/share/vintagestory',
    '%HOME%/ApplicationData/vintagestory',
    '/opt/vintagestory',
    '/usr/share/vintagestory',
    '/var/lib/flatpak/app/at.vintagestory.VintageStory/current/active/files/extra/vintagestory',
  ],
  proof: 'assets/game/lang/en.json',
  layoutOf: (root, locales) => ({
    name: 'game',
    root,
    langFiles: locales.map((locale) => ({
      path: joinPath(root, `assets/game/lang/${locale}.json`),
      locale,
      prefix: 'game:',
      group: '',
    })),
    namespaces: ['game:'],
    codeFiles: [],
    projectFiles: [],
    dataFiles: [],
    unloadedFiles: [],
    dependencies: [],
  }),
};
