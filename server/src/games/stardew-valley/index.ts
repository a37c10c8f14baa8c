import type { Game } from '../game';
import { assetReader } from './assets';
import { codeRules } from './code';
import { GeneratedClass } from './code/generatedClass';
import { dataReader } from './contentPatcher/contentPack';
import { extraction } from './extraction';
import { findMods } from './findMods';
import { normalizeCase, fileFormat, readLangFile, SEPARATOR } from './langFile';
import { BASE_LOCALE, BUILT_IN, ENGLISH_LOCALE, fallbacksOf } from './locales';
import { englishWithoutDefault } from './noDefault';
import { render } from './render';
import { checkText, unfilledBy } from './texts';
import { tokensIn } from './tokens';
import { implicitUses } from './implicitUses';

const missingText = (key: string): string => `(no translation:${key})`;

export const stardewValley: Game = {
  id: 'stardew-valley',
  title: 'Stardew Valley',

  markers: ['manifest.json'],
  findMods,

  fileFormat,
  nesting: { separator: SEPARATOR, supportIn: () => 'rejected' },
  readsWideEncodings: true,
  readLangFile,
  keyOf: (name) => name,

  keys: { separators: SEPARATOR, normalize: normalizeCase, winner: 'first', isFileOrderKnown: false },
  spellingsOf: (key) => [key],
  sharesKeys: false,
  baseLocale: BASE_LOCALE,
  baseTitle: 'default.json',
  englishLocale: ENGLISH_LOCALE,
  locales: BUILT_IN.map((code) => code.slice(0, 2)),
  takesOtherLocales: true,
  translationPathOf: (path, locale) => path.replace(/(?<=^\/i18n\/)default/i, locale),
  fallbacksOf,
  missingText,

  checkText,
  unfilledBy,
  implicitUses,
  placeholderNamesIn: (text) => tokensIn(text).map(({ name }) => name),
  explainBlank: ({ key }) => ({
    severity: 'warning',
    effect: `the player sees ${missingText(key)}`,
    looksMissing: true,
  }),

  checkLangFile: (role, mod) =>
    role.locale === BASE_LOCALE ? new GeneratedClass(mod).collisionsIn(role.path) : englishWithoutDefault(role, mod),

  render: (entry, _locale, _mod, variant) => render(entry, variant),
  extraction,

  codeRules,
  dataReader,
  assetReader,
};
