export const BASE_CULTURE = 'en-US';
/** Only versions of tModLoader after 1.4.4 have these. */
export const NEWER_CULTURES = ['ja-JP', 'ko-KR', 'zh-Hant'];
export const CULTURES = [
  BASE_CULTURE,
  'de-DE',
  'it-IT',
  'fr-FR',
  'es-ES',
  'ru-RU',
  'zh-Hans',
  'pt-BR',
  'pl-PL',
  ...NEWER_CULTURES,
];

/** `path` is relative to the mod and has no extension. */
export function cultureAndPrefixOf(path: string): { culture: string; prefix: string } | undefined {
  let culture: string | undefined;
  for (const segment of path.split('/')) {
    const pieces = segment.split('_');
    for (const [index, piece] of pieces.entries()) {
      if (CULTURES.includes(piece)) culture = piece;
      else if (culture) return { culture, prefix: `${pieces.slice(index).join('_')}.` };
    }
  }
  return culture === undefined ? undefined : { culture, prefix: '' };
}

export function pluralFormOf(count: number, culture: string): number {
  const [units, tens] = [count % 10, count % 100];
  const isFew = units >= 2 && units <= 4 && (tens < 12 || tens > 14);
  if (culture === 'ru-RU') return units === 1 && tens !== 11 ? 0 : isFew ? 1 : 2;
  if (culture === 'pl-PL') return count === 1 ? 0 : isFew ? 1 : 2;
  if (culture === 'fr-FR') return count <= 1 ? 0 : 1;
  return count === 1 || /^(zh|ja|ko)/.test(culture) ? 0 : 1;
}

const MISTAKEN = new Map(Object.entries({ 'zh-cn': 'zh-Hans', 'zh-tw': 'zh-Hant', 'zh-hk': 'zh-Hant' }));

const CULTURE_LIKE = /(?<![a-z])(?=([a-z]{2}[-_](?:[a-z]{2}|han[st]))(?![a-z]))/gi;
/** A culture that has lost the `_` before its prefix, as in `en-USMods.Lanterns`. */
const JOINED_TO_PREFIX = /(?<![a-zA-Z])[a-z]{2}-[a-zA-Z]{2,4}?(?=Mods\.)/;
const BARE_LANGUAGE = /(?<=^|\/)[a-z]{2}(?=$|\/)/;
const USUAL_REGIONS = 'ar at au be br ca ch cn de es fr gb it jp kr la mx pl pt ru sg uk us'.split(' ');

export interface MisspeltCulture {
  readonly found: string;
  readonly intended: string | undefined;
  /** A culture in its own right, such as `pt-PT`, which the author may mean as written. */
  readonly isOtherRegion: boolean;
}

/**
 * For a path without a culture: what in it looks like one, and which of the game's it may stand for. Such a file is
 * plain data to the game (LocalizationLoader.cs, TryGetCultureAndPrefixFromPath), and short words are common in names.
 * So away from the mod's texts, only a culture of the game in another spelling counts.
 */
export function misspeltCultureIn(path: string, isAmongTexts: boolean): MisspeltCulture | undefined {
  const joined = JOINED_TO_PREFIX.exec(path)?.[0];
  if (joined !== undefined && CULTURES.includes(joined))
    return { found: joined, intended: joined, isOtherRegion: false };

  const candidates = Array.from(path.matchAll(CULTURE_LIKE), ([, found = '']) => found);
  for (const found of candidates) {
    const code = found.toLowerCase().replace('_', '-');
    const intended = MISTAKEN.get(code) ?? CULTURES.find((culture) => culture.toLowerCase() === code);
    if (intended !== undefined) return { found, intended, isOtherRegion: false };
  }
  if (!isAmongTexts) return undefined;

  const found = candidates.find(hasRegion) ?? BARE_LANGUAGE.exec(path)?.[0];
  if (found === undefined) return undefined;
  const intended = CULTURES.find((culture) => culture.startsWith(found.slice(0, 2).toLowerCase()));
  const isOtherRegion = /^[a-z]{2}-[A-Z]{2}$/.test(found);
  return intended !== undefined || isOtherRegion ? { found, intended, isOtherRegion } : undefined;
}

function hasRegion(candidate: string): boolean {
  const [language, region = ''] = candidate.toLowerCase().split(/[-_]/);
  return /[A-Z]{2}$/.test(candidate) || region === language || USUAL_REGIONS.includes(region);
}
