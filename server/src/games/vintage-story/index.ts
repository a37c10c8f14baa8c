import { json } from '../../syntax/json/fileFormat';
import type { Game } from '../game';
import { positionalCall, positionalExtraction } from '../shared/positionalExtraction';
import { readAsset } from './assets';
import { isLikelyBuiltIn } from './builtInKeys';
import { codeRules } from './code';
import { isComment } from './commentEntries';
import { dataReader } from './data';
import { findMods } from './findMods';
import { checkFormat, unfilledBy } from './format';
import { installation } from './installation';
import { keyOf, namesMod, spellingsOf } from './keys';
import { readLangFile, SEPARATOR } from './langFile';
import { BASE_LOCALE, LANGUAGES } from './languages';
import { nestingSupport } from './loaderPatch';
import { mapLayerNamesIn } from './mapLayers';
import { render } from './render';
import { checkMarkup } from './vtml';

/** The game and its classes make such keys from codes, in more ways than can be followed. */
const BUILT_BY_GAME =
  /^[^:]*:((block|item)(desc|craftdesc)?|incontainer|recipeingredient|prefixandcreature|pie|meal\w*)-/;

export const vintageStory: Game = {
  id: 'vintage-story',
  title: 'Vintage Story',

  markers: ['modinfo.json', 'resources/modinfo.json'],
  findMods,
  installation,

  fileFormat: json,
  nesting: { separator: SEPARATOR, supportIn: nestingSupport },
  readsWideEncodings: false,
  readLangFile,
  keyOf,

  keys: { separators: `:${SEPARATOR}`, normalize: (key) => key, winner: 'last', isFileOrderKnown: true },
  spellingsOf,
  sharesKeys: true,
  isLikelyBuiltIn,
  namesMod,
  baseLocale: BASE_LOCALE,
  baseTitle: 'English',
  englishLocale: BASE_LOCALE,
  missingText: (key) => key,
  locales: LANGUAGES,
  takesOtherLocales: true,
  translationPathOf: (path, locale) => path.replace(/en(?=\.json$)/i, locale.toLowerCase()),
  fallbacksOf: (locale) => (locale === BASE_LOCALE ? [] : [BASE_LOCALE]),

  checkText: (text) => (isComment(text) ? [] : [...checkFormat(text), ...checkMarkup(text)]),

  unfilledBy,
  implicitUses: () => (key) => BUILT_BY_GAME.test(key),
  explainBlank: ({ value }) =>
    value === null
      ? { severity: 'error', effect: 'the game throws an exception when it looks this text up', looksMissing: false }
      : { severity: 'warning', effect: 'the player sees no text', looksMissing: false },

  render: (entry, _locale, _mod, count) => render(entry, count),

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

  assetReader: (mod) => (file) => readAsset(file, mod),
  codeRules: (mod) => ({ ...codeRules(mod), namedIn: (file) => mapLayerNamesIn(file, mod) }),
  dataReader,
};
