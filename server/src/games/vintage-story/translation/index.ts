// How the game loads texts, looks them up and shows them. A rule without a source here has one in its own file.

import type { Diagnostic } from '../../../text/diagnostic';
import type {
  KeyLookupRules,
  LangFileRules,
  LocaleRules,
  TextInContext,
  TextRules,
  TranslationRules,
} from '../../translationRules';
import { nestingSupport } from '../csharp/loaderPatch';
import { isLikelyBuiltIn } from './builtInKeys';
import { isComment } from './commentEntries';
import { keyOf, namesMod, spellingsOf } from './keys';
import { readLangFile, SEPARATOR } from './langFile';
import { BASE_LOCALE, LANGUAGES } from './languages';
import { checkMarkup } from './markup';
import { checkPlaceholders, unfilledBy } from './placeholders';
import { preview } from './preview';

/** Our heuristic: the game and its classes make such keys from codes, in more ways than can be followed. */
const BUILT_BY_GAME =
  /^[^:]*:((block|item)(desc|craftdesc)?|incontainer|recipeingredient|prefixandcreature|pie|meal\w*)-/;

// Source: vsapi, TranslationService.cs, Load.
const files: LangFileRules = {
  nesting: { separator: SEPARATOR, supportIn: nestingSupport },
  readsWideEncodings: false,
  read: readLangFile,
  keyOf,
  translationPathOf: (path, locale) => path.replace(/en(?=\.json$)/i, locale.toLowerCase()),
};

// Source: vsapi, TranslationService.cs, LoadEntry and GetUnformatted.
const keys: KeyLookupRules = {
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
};

// Source: vsapi, Lang.cs, Load and Get.
const locales: LocaleRules = {
  base: BASE_LOCALE,
  baseTitle: 'English',
  english: BASE_LOCALE,
  known: LANGUAGES,
  acceptsOthers: true,
  fallbacksOf: (locale) => (locale === BASE_LOCALE ? [] : [BASE_LOCALE]),
};

const texts: TextRules = {
  check: checkText,
  unfilledBy,
  // Source: vsapi, TranslationService.cs, Format.
  explainBlank({ value }) {
    if (value === null) {
      return {
        severity: 'error',
        effect: 'the game throws an exception when it looks this text up',
        looksMissing: false,
      };
    }
    return { severity: 'warning', effect: 'the player sees no text', looksMissing: false };
  },
  render: (entry, _locale, _mod, count) => preview(entry, count),
};

export const translation: TranslationRules = { files, keys, locales, texts };

function checkText(context: TextInContext): Diagnostic[] {
  if (isComment(context)) return [];
  return [...checkPlaceholders(context), ...checkMarkup(context)];
}
