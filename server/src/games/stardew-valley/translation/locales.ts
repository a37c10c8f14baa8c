export const BASE_LOCALE = 'default';
export const ENGLISH_LOCALE = 'en';

/** `pt-br`, then `pt`, then the base. English is never a fallback for other languages. */
export function fallbacksOf(locale: string): string[] {
  if (locale === BASE_LOCALE) return [];
  const dash = locale.lastIndexOf('-');
  return dash > 0 ? [locale.slice(0, dash), ...fallbacksOf(locale.slice(0, dash))] : [BASE_LOCALE];
}

export const BUILT_IN = 'de-de es-es fr-fr hu-hu it-it ja-jp ko-kr pt-br ru-ru th-th tr-tr zh-cn'.split(' ');

/** Countries' codes and languages' names that authors write for a language of the game. */
const SLIPS: Readonly<Record<string, readonly string[]>> = {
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

/** Language mods may bring any code, so only the usual slips for a built-in language count as wrong. */
export function intendedLocale(name: string): string | undefined {
  if (BUILT_IN.includes(name)) return undefined;
  const letters = name.replace(/[\s._-]/g, '');
  const fullCode = BUILT_IN.find((code) => code.replace('-', '') === letters);
  return fullCode?.slice(0, 2) ?? Object.keys(SLIPS).find((locale) => SLIPS[locale]?.includes(name));
}
