export const BASE_LOCALE = 'default';
export const ENGLISH_LOCALE = 'en';

/** `pt-br`, then `pt`, then the base. English is never a fallback for other languages. */
export function fallbacksOf(locale: string): string[] {
  if (locale === BASE_LOCALE) return [];
  const dash = locale.lastIndexOf('-');
  return dash > 0 ? [locale.slice(0, dash), ...fallbacksOf(locale.slice(0, dash))] : [BASE_LOCALE];
}

export const BUILT_IN = 'de-de es-es fr-fr hu-hu it-it ja-jp ko-kr pt-br ru-ru th-th tr-tr zh-cn'.split(' ');
const MISTAKEN = new Map(
  Object.entries({ br: 'pt', cn: 'zh', jp: 'ja', kr: 'ko', 'zh-hans': 'zh', 'en-us': 'en', en_us: 'en' }),
);

/** Language mods may bring any code, so only the usual slips for a built-in language count as wrong. */
export function intendedLocale(name: string): string | undefined {
  const withDash = name.replace('_', '-');
  return MISTAKEN.get(name) ?? (withDash !== name && BUILT_IN.includes(withDash) ? withDash.slice(0, 2) : undefined);
}
