// How the game loads texts, looks them up and shows them. A rule without a source here has one in its own file.

import type { KeyLookupRules, LangFileRules, LocaleRules, TextRules, TranslationRules } from '../../translationRules';
import { isOnlySubstitutions } from '../formats/substitutions';
import { unfilledBy } from './checks/placeholders';
import { checkText } from './checks/text';
import { checkKeepsLoading } from './checks/unloadedFiles';
import { lacksModsSegment } from './checks/wrongPrefix';
import { BASE_CULTURE, STABLE_CULTURES } from './cultures';
import { implicitUses } from './implicitUses';
import { keyOf, OWN_VALUE, readLangFile, SEPARATOR } from './langFile';
import { preview } from './preview';
import { substitutionReferences } from './substitutionReferences';
import { isVanillaKey } from './vanilla';

const files: LangFileRules = {
  nesting: {
    separator: SEPARATOR,
    supportIn: () => 'loads',
    // Source: tModLoader, LocalizationLoader.cs, LocalizationFileToHjsonText.
    forcedShape: { ownValueName: OWN_VALUE },
  },
  // Source: tModLoader, LocalizationLoader.cs, LoadTranslations.
  readsWideEncodings: true,
  read: readLangFile,
  keyOf,
  // Source: tModLoader, LocalizationLoader.cs, GetPathForCulture.
  translationPathOf: (path, locale) => path.replaceAll(BASE_CULTURE, locale),
  check: checkKeepsLoading,
};

const keys: KeyLookupRules = {
  separators: SEPARATOR,
  // The game takes a key exactly as it is, and shows a missing one. Source: Terraria, LanguageManager.cs, GetText.
  normalize: (key) => key,
  spellingsOf: (key) => [key],
  missingText: (key) => key,
  // All mods write into one table. Source: tModLoader, LocalizationLoader.cs, LoadModTranslations.
  areShared: true,
  winner: 'last',
  // Files load in the order of packing, which runs in parallel. Source: tModLoader, ModCompile.cs, PackageMod.
  isFileOrderKnown: false,
  // Source: tModLoader, LanguageManager.cs.patch, GetOrRegister.
  canBeRegistered: true,
  // That only keys start with `Mods.<Mod>.` is our own assumption.
  hasPrefixForKeysOnly: true,
  isLikelyBuiltIn: isVanillaKey,
  namesMod: lacksModsSegment,
  implicitUses,
};

const locales: LocaleRules = {
  base: BASE_CULTURE,
  baseTitle: 'English',
  english: BASE_CULTURE,
  known: STABLE_CULTURES,
  acceptsOthers: false,
  // The game loads English first, and the player's culture over it.
  // Source: tModLoader, LanguageManager.cs.patch, ReloadLanguage.
  fallbacksOf: (locale) => (locale === BASE_CULTURE ? [] : [BASE_CULTURE]),
};

const texts: TextRules = {
  check: checkText,
  unfilledBy,
  // An empty text replaces English like any other. Source: tModLoader, LocalizationLoader.cs, LoadModTranslations.
  explainBlank: () => ({ severity: 'warning', effect: 'the player sees no text', looksMissing: false }),
  referencesIn: substitutionReferences,
  translatesItself: isOnlySubstitutions,
  preview,
  render: preview,
};

export const translation: TranslationRules = { files, keys, locales, texts };
