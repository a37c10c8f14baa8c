import { json } from '../../syntax/json/fileFormat';
import type { Game } from '../game';
import { positionalCall, positionalExtraction } from '../shared/positionalExtraction';
import { readAsset } from './schemas';
import { isLikelyBuiltIn } from './translation/builtInKeys';
import { codeRules } from './csharp';
import { isComment } from './translation/commentEntries';
import { dataReader } from './data';
import { findMods } from './discovery/findMods';
import { checkFormat, unfilledBy } from './translation/placeholders';
import { installation } from './discovery/installation';
import { keyOf, namesMod, spellingsOf } from './translation/keys';
import { readLangFile, SEPARATOR } from './translation/langFile';
import { BASE_LOCALE, LANGUAGES } from './translation/languages';
import { nestingSupport } from './csharp/loaderPatch';
import { mapLayerNamesIn } from './csharp/mapLayers';
import { render } from './translation/preview';
import { checkMarkup } from './translation/markup';

/** The game and its classes make such keys from codes, in more ways than can be followed. */
const BUILT_BY_GAME =
  /^[^:]*:((block|item)(desc|craftdesc)?|incontainer|recipeingredient|prefixandcreature|pie|meal\w*)-/;

export const vintageStory: Game = {
  id: 'vintage-story',
  title: 'Vintage Story',
  discovery: { markers: ['modinfo.json', 'resources/modinfo.json'], findMods, installation },
  fileFormat: json,
  translation: {
    files: {
      nesting: { separator: SEPARATOR, supportIn: nestingSupport },
      readsWideEncodings: false,
      read: readLangFile,
      keyOf,
      translationPathOf: (path, locale) => path.replace(/en(?=\.json$)/i, locale.toLowerCase()),
    },
    keys: {
      separators: `:${SEPARATOR}`,
      normalize: (key) => key,
      winner: 'last',
      isFileOrderKnown: true,
      spellingsOf,
      areShared: true,
      isLikelyBuiltIn,
      namesMod,
      missingText: (key) => key,
      implicitUses: () => (key) => BUILT_BY_GAME.test(key),
    },
    locales: {
      base: BASE_LOCALE,
      baseTitle: 'English',
      english: BASE_LOCALE,
      known: LANGUAGES,
      acceptsOthers: true,
      fallbacksOf: (locale) => (locale === BASE_LOCALE ? [] : [BASE_LOCALE]),
    },
    texts: {
      check: (text) => (isComment(text) ? [] : [...checkFormat(text), ...checkMarkup(text)]),
      unfilledBy,
      explainBlank: ({ value }) =>
        value === null
          ? {
              severity: 'error',
              effect: 'the game throws an exception when it looks this text up',
              looksMissing: false,
            }
          : { severity: 'warning', effect: 'the player sees no text', looksMissing: false },
      render: (entry, _locale, _mod, count) => render(entry, count),
    },
  },
  csharp: {
    rulesFor: (mod) => ({ ...codeRules(mod), namedIn: (file) => mapLayerNamesIn(file, mod) }),
    extraction: {
      ...positionalExtraction(true),
      keyFrom: (groups) => groups.flat().join(SEPARATOR).toLowerCase(),
      callOf: (key, holes) => ({
        owner: {
          name: 'Lang',
          namespace: 'Vintagestory.API.Config',
          siblings: [
            'Dimensions',
            'EnumGameBranch',
            'EnumReleaseType',
            'FoodSpoilageCalcDelegate',
            'GamePaths',
            'GameVersion',
            'GlobalConstants',
            'ITranslationService',
            'OS',
            'RuntimeEnv',
            'TranslationService',
          ],
        },
        source: positionalCall('Get', key, holes),
      }),
    },
  },
  dataFiles: { keyReader: dataReader, assetReader: (mod) => (file) => readAsset(file, mod) },
};
