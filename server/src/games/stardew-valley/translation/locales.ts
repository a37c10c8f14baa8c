export const BASE_LOCALE = 'default';
export const ENGLISH_LOCALE = 'en';

/**
 * `pt-br` falls back on `pt`, and then on the base. English is never a fallback for other languages.
 * Source: SMAPI, Translator.cs, GetRelevantLocales.
 */
export function fallbacksOf(locale: string): string[] {
  if (locale === BASE_LOCALE) return [];
  const dashAt = locale.lastIndexOf('-');
  if (dashAt <= 0) return [BASE_LOCALE];
  const parent = locale.slice(0, dashAt);
  return [parent, ...fallbacksOf(parent)];
}

/** In lower case. Source: Stardew Valley, LocalizedContentManager.cs, LanguageCodeString. */
export const BUILT_IN_LOCALES = 'de-de es-es fr-fr hu-hu it-it ja-jp ko-kr pt-br ru-ru th-th tr-tr zh-cn'.split(' ');

/** The `pt` of `pt-br`, after which lang files are usually named. */
export const languageOf = (builtInLocale: string): string => builtInLocale.slice(0, 2);

/** Countries' codes and languages' names that authors write for a language of the game. The list is our own. */
const COMMON_MISTAKES: Readonly<Record<string, readonly string[]>> = {
  de: ['german', 'deutsch', 'ger', 'deu'],
  en: ['english', 'eng', 'en-us', 'en_us'],
  es: ['spanish', 'espanol', 'español', 'esp', 'spa', 'sp'],
  fr: ['french', 'francais', 'français', 'fra'],
  hu: ['hungarian', 'magyar', 'hun'],
  it: ['italian', 'italiano', 'ita'],
  ja: ['japanese', 'jp', 'jpn', 'jp-jp'],
  ko: ['korean', 'kr', 'kor', 'kr-kr'],
  pt: ['portuguese', 'portugues', 'português', 'br', 'por'],
  ru: ['russian', 'rus'],
  tr: ['turkish', 'tur'],
  zh: ['chinese', 'schinese', 'cn', 'chs', 'zh-hans', 'zh_hans'],
};

/** Language mods may bring any code, so only the usual mistakes for a built-in language count as wrong. */
export function intendedLocale(name: string): string | undefined {
  if (BUILT_IN_LOCALES.includes(name)) return undefined;

  const letters = name.replace(/[\s._-]/g, '');
  const sameLetters = BUILT_IN_LOCALES.find((locale) => locale.replace('-', '') === letters);
  if (sameLetters !== undefined) return languageOf(sameLetters);
  return Object.keys(COMMON_MISTAKES).find((locale) => COMMON_MISTAKES[locale]?.includes(name));
}
