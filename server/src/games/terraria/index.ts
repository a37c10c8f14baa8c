import { hjson } from '../../syntax/hjson/fileFormat';
import type { Game } from '../game';
import { positionalCall, positionalExtraction } from '../shared/positionalExtraction';
import { codeRules } from './csharp';
import { BASE_CULTURE, CULTURES, NEWER_CULTURES } from './translation/cultures';
import { findMods } from './discovery/findMods';
import { unfilledBy } from './translation/checks/placeholders';
import { keyOf, OWN_VALUE, readLangFile, SEPARATOR } from './translation/langFile';
import { checkPlace } from './translation/checks/unloadedFiles';
import { lacksModsSegment } from './translation/checks/wrongPrefix';
import { preview } from './translation/preview';
import { isOnlySubstitutions, substitutionReferences } from './formats/substitutions';
import { checkText } from './translation/checks/text';
import { implicitUses } from './translation/implicitUses';
import { isVanillaKey } from './translation/vanilla';

export const terraria: Game = {
  id: 'terraria',
  title: 'Terraria',
  discovery: { markers: ['build.txt'], findMods },
  fileFormat: hjson,
  translation: {
    files: {
      nesting: { separator: SEPARATOR, supportIn: () => 'loads', forcedShape: { ownValueName: OWN_VALUE } },
      readsWideEncodings: true,
      read: readLangFile,
      keyOf,
      translationPathOf: (path, locale) => path.replaceAll(BASE_CULTURE, locale),
      check: checkPlace,
    },
    keys: {
      separators: SEPARATOR,
      normalize: (key) => key,
      winner: 'last',
      isFileOrderKnown: false,
      spellingsOf: (key) => [key],
      areShared: true,
      hasPrefixForKeysOnly: true,
      canBeRegistered: true,
      isLikelyBuiltIn: isVanillaKey,
      namesMod: lacksModsSegment,
      missingText: (key) => key,
      implicitUses,
    },
    locales: {
      base: BASE_CULTURE,
      baseTitle: 'English',
      english: BASE_CULTURE,
      known: CULTURES.filter((culture) => !NEWER_CULTURES.includes(culture)),
      acceptsOthers: false,
      fallbacksOf: (locale) => (locale === BASE_CULTURE ? [] : [BASE_CULTURE]),
    },
    texts: {
      check: checkText,
      unfilledBy,
      explainBlank: () => ({ severity: 'warning', effect: 'the player sees no text', looksMissing: false }),
      referencesIn: substitutionReferences,
      translatesItself: isOnlySubstitutions,
      preview,
      render: preview,
    },
  },
  csharp: {
    rulesFor: codeRules,
    extraction: {
      ...positionalExtraction(false),
      keyFrom: (groups) =>
        groups.map((words) => words.map((it) => it.charAt(0).toUpperCase() + it.slice(1)).join('')).join(SEPARATOR),
      callOf: (key, holes) => ({
        owner: {
          name: 'Language',
          namespace: 'Terraria.Localization',
          siblings: ['GameCulture', 'LanguageManager', 'LanguageSearchFilter', 'LocalizedText', 'NetworkText'],
        },
        source: positionalCall('GetTextValue', key, holes),
      }),
    },
  },
  dataFiles: {},
};
