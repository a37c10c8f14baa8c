// How SMAPI loads texts, looks them up and shows them. A rule without a source here has one in its own file.

import type { Diagnostic } from '../../../text/diagnostic';
import type { LangFileRole } from '../../../mods/layout';
import type { ModView } from '../../../mods/modView';
import type { KeyLookupRules, LangFileRules, LocaleRules, TextRules, TranslationRules } from '../../translationRules';
import { GeneratedClass } from '../csharp/generatedClass';
import { englishWithoutDefault } from './checks/missingDefault';
import { checkText } from './checks/text';
import { unfilledBy } from './checks/unfilled';
import { implicitUses } from './implicitUses';
import { normalizeCase, readLangFile, SEPARATOR } from './langFile';
import { BASE_LOCALE, BUILT_IN_LOCALES, ENGLISH_LOCALE, fallbacksOf, languageOf } from './locales';
import { render } from './render';
import { tokenNamesOf } from './tokens';

/** Source: SMAPI, Translation.cs, ToString. */
const missingText = (key: string): string => `(no translation:${key})`;

function checkLangFile(role: LangFileRole, mod: ModView): Diagnostic[] {
  if (role.locale === BASE_LOCALE) return new GeneratedClass(mod).collisionsIn(role.path);
  return englishWithoutDefault(role, mod);
}

// Source: SMAPI, SCore.cs, ReadTranslationFiles, and JsonHelper.cs, ReadJsonFileIfExists.
const files: LangFileRules = {
  nesting: { separator: SEPARATOR, supportIn: () => 'rejected' },
  readsWideEncodings: true,
  read: readLangFile,
  keyOf: (name) => name,
  translationPathOf: (path, locale) => path.replace(/(?<=^\/i18n\/)default/i, locale),
  check: checkLangFile,
};

const keys: KeyLookupRules = {
  separators: SEPARATOR,
  normalize: normalizeCase,
  // The files of a locale's folder are read unsorted. Source: SMAPI, SCore.cs, ReadTranslationFiles.
  winner: 'first',
  isFileOrderKnown: false,
  spellingsOf: (key) => [key],
  // Each mod has a table of its own. Source: SMAPI, SCore.cs, ReloadTranslations.
  areShared: false,
  missingText,
  implicitUses,
};

const locales: LocaleRules = {
  base: BASE_LOCALE,
  baseTitle: 'default.json',
  english: ENGLISH_LOCALE,
  known: BUILT_IN_LOCALES.map(languageOf),
  // A language mod can bring any code. Source: Stardew Valley, LocalizedContentManager.cs, SetModLanguage.
  acceptsOthers: true,
  fallbacksOf,
};

const texts: TextRules = {
  check: checkText,
  unfilledBy,
  placeholderNamesIn: tokenNamesOf,
  // An empty text ends the search, and then counts as missing.
  // Source: SMAPI, Translator.cs, GetRaw, and Translation.cs, HasValue.
  explainBlank: ({ key }) => ({
    severity: 'warning',
    effect: `the player sees ${missingText(key)}`,
    looksMissing: true,
  }),
  render: (entry, _locale, _mod, variant) => render(entry, variant),
};

export const translation: TranslationRules = { files, keys, locales, texts };
