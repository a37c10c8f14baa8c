// The game silently takes a file without a culture in its path for plain data (see langPaths.ts). Which of those paths
// were meant to have a culture is our own heuristic.

import { CULTURES } from '../translation/cultures';

export interface MisspeltCulture {
  /** The part of the path that looks like a culture. */
  readonly found: string;
  /** The game's culture that it may stand for. */
  readonly intended: string | undefined;
  /** Whether `found` is a culture in its own right, such as `pt-PT`, which the author may mean as written. */
  readonly isOtherRegion: boolean;
}

/** The game names Chinese by script, where authors often name it by region. */
const CHINESE_BY_REGION = new Map([
  ['zh-cn', 'zh-Hans'],
  ['zh-tw', 'zh-Hant'],
  ['zh-hk', 'zh-Hant'],
]);

const CULTURE_LIKE = /(?<![a-z])(?=([a-z]{2}[-_](?:[a-z]{2}|han[st]))(?![a-z]))/gi;
/** A culture that has lost the `_` before its prefix, as in `en-USMods.Lanterns`. */
const JOINED_TO_PREFIX = /(?<![a-zA-Z])[a-z]{2}-[a-zA-Z]{2,4}?(?=Mods\.)/;
const BARE_LANGUAGE = /(?<=^|\/)[a-z]{2}(?=$|\/)/;
const WELL_FORMED_CULTURE = /^[a-z]{2}-[A-Z]{2}$/;
const USUAL_REGIONS = 'ar at au be br ca ch cn de es fr gb it jp kr la mx pl pt ru sg uk us'.split(' ');

/**
 * Finds what looks like a culture in a stem that has none. Short words are common in names, so away from the mod's
 * texts only a culture of the game in another spelling counts.
 */
export function misspeltCultureIn(stem: string, isAmongTexts: boolean): MisspeltCulture | undefined {
  const joined = JOINED_TO_PREFIX.exec(stem)?.[0];
  if (joined !== undefined && CULTURES.includes(joined)) {
    return { found: joined, intended: joined, isOtherRegion: false };
  }

  const candidates = Array.from(stem.matchAll(CULTURE_LIKE), ([, found = '']) => found);
  for (const found of candidates) {
    const intended = gameSpellingOf(found);
    if (intended !== undefined) return { found, intended, isOtherRegion: false };
  }
  if (!isAmongTexts) return undefined;

  const found = candidates.find(hasRegion) ?? BARE_LANGUAGE.exec(stem)?.[0];
  if (found === undefined) return undefined;

  const language = found.slice(0, 2).toLowerCase();
  const intended = CULTURES.find((culture) => culture.startsWith(language));
  const isOtherRegion = WELL_FORMED_CULTURE.test(found);
  if (intended === undefined && !isOtherRegion) return undefined;
  return { found, intended, isOtherRegion };
}

function gameSpellingOf(candidate: string): string | undefined {
  const normalized = candidate.toLowerCase().replace('_', '-');
  return CHINESE_BY_REGION.get(normalized) ?? CULTURES.find((culture) => culture.toLowerCase() === normalized);
}

function hasRegion(candidate: string): boolean {
  const [language, region = ''] = candidate.toLowerCase().split(/[-_]/);
  return /[A-Z]{2}$/.test(candidate) || region === language || USUAL_REGIONS.includes(region);
}
