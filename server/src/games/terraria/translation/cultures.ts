// The game's languages, which it calls cultures.
// Source: tModLoader, GameCulture.cs.patch, KnownCultures.

export const BASE_CULTURE = 'en-US';

/** The cultures of tModLoader 1.4.4. */
export const STABLE_CULTURES = [BASE_CULTURE, 'de-DE', 'it-IT', 'fr-FR', 'es-ES', 'ru-RU', 'zh-Hans', 'pt-BR', 'pl-PL'];

/** The cultures that only later versions have. Source: tModLoader after 1.4.4, Pluralization.cs. */
export const NEWER_CULTURES = ['ja-JP', 'ko-KR', 'zh-Hant'];

export const CULTURES = [...STABLE_CULTURES, ...NEWER_CULTURES];

const HAS_ONE_PLURAL_FORM = /^(zh|ja|ko)/;

/**
 * The index of the plural form that a culture uses for a number.
 * Source: tModLoader, LocalizedText.TML.cs, CardinalPluralRule.
 */
export function pluralFormOf(count: number, culture: string): number {
  if (HAS_ONE_PLURAL_FORM.test(culture)) return 0;
  if (takesSingular(count, culture)) return 0;

  const hasThreeForms = culture === 'ru-RU' || culture === 'pl-PL';
  if (hasThreeForms && !isFew(count)) return 2;
  return 1;
}

function takesSingular(count: number, culture: string): boolean {
  if (culture === 'ru-RU') return count % 10 === 1 && count % 100 !== 11;
  if (culture === 'fr-FR') return count <= 1;
  return count === 1;
}

/** Russian and Polish have a form for the numbers that end in 2 to 4, but not in 12 to 14. */
function isFew(count: number): boolean {
  const lastDigit = count % 10;
  const lastTwoDigits = count % 100;
  return lastDigit >= 2 && lastDigit <= 4 && (lastTwoDigits < 12 || lastTwoDigits > 14);
}
