// The values of the built-in tokens. Source: Content Patcher, TokenManager.cs, TokenSaveReader.cs and Constants/.

export interface ValueList {
  /**
   * `enforced`: Content Patcher refuses a condition with another value. `complete`: another value is accepted, but never
   * matches. `open`: mods can add more.
   */
  readonly extent: 'enforced' | 'complete' | 'open';
  readonly names: readonly string[];
  /** The whole numbers that are values too. */
  readonly range?: readonly [min: number, max: number];
  /** What authors write for a value that is spelt very differently, in lower case. */
  readonly slips?: ReadonlyMap<string, string>;
}

/** As .NET's `int.TryParse` reads one, but for its size. */
export const isInteger = (text: string): boolean => /^[+-]?\d+$/.test(text);

function listOf(extent: ValueList['extent'], names: string, slips: Record<string, string> = {}): ValueList {
  return { extent, names: names.split(/,\s+/), slips: new Map(Object.entries(slips)) };
}

const FOR_BOOLEANS = { yes: 'true', no: 'false', 1: 'true', 0: 'false', on: 'true', off: 'false' };
export const BOOLEANS = listOf('enforced', 'true, false', FOR_BOOLEANS);
export const YES_OR_NO: ValueList = { ...BOOLEANS, extent: 'complete' };

export const COUNTS: ValueList = { extent: 'enforced', names: [], range: [0, Infinity] };
export const WHOLE_NUMBERS: ValueList = { ...COUNTS, extent: 'complete' };
export const TIMES: ValueList = { extent: 'enforced', names: [], range: [600, 2600] };

/** Day 0 is the opening scene. Days are compared as text, so 01 is none. */
export const DAYS: ValueList = { extent: 'enforced', names: Array.from({ length: 29 }, (_, day) => String(day)) };

export const SEASONS = listOf('enforced', 'Spring, Summer, Fall, Winter', { autumn: 'Fall' });
export const WEEKDAYS = listOf('enforced', 'Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday', {
  mon: 'Monday',
  tue: 'Tuesday',
  wed: 'Wednesday',
  thu: 'Thursday',
  fri: 'Friday',
  sat: 'Saturday',
  sun: 'Sunday',
});

export const WALLET_ITEMS = listOf(
  'enforced',
  `BearsKnowledge, ClubCard, DarkTalisman, DwarvishTranslationGuide, KeyToTheTown, MagicInk, MagnifyingGlass, RustyKey,
  SkullKey, SpecialCharm, SpringOnionMastery`,
);

export const GENDERS = listOf('complete', 'Female, Male');
export const PETS = listOf('complete', 'Cat, Dog');
export const CAVES = listOf('complete', 'None, Bats, Mushrooms');
export const RELATIONSHIPS = listOf('complete', 'Unmet, Friendly, Dating, Engaged, Married, Divorced');

/** A mod's profession is its number. */
export const PROFESSIONS: ValueList = {
  ...listOf(
    'complete',
    `Acrobat, Agriculturist, Angler, Artisan, Blacksmith, Botanist, Brute, Coopmaster, Defender, Desperado, Excavator,
    Fighter, Fisher, Forester, Gatherer, Gemologist, Geologist, Lumberjack, Luremaster, Mariner, Miner, Pirate,
    Prospector, Rancher, Scout, Shepherd, Tapper, Tiller, Tracker, Trapper`,
  ),
  range: [-Infinity, Infinity],
};

/** Source: Stardew Valley, Game1.cs, the `weather_` constants. */
export const WEATHERS = listOf('open', 'Sun, Rain, Storm, Snow, Wind, GreenRain', {
  sunny: 'Sun',
  rainy: 'Rain',
  raining: 'Rain',
  stormy: 'Storm',
  lightning: 'Storm',
  snowy: 'Snow',
  snowing: 'Snow',
  windy: 'Wind',
  debris: 'Wind',
  'green rain': 'GreenRain',
});

export const FARM_TYPES = listOf(
  'open',
  'Standard, Riverland, Forest, Hilltop, Wilderness, FourCorners, Beach, MeadowlandsFarm, Custom',
  { 'four corners': 'FourCorners', 'hill-top': 'Hilltop' },
);

export const LOCATION_CONTEXTS = listOf('open', 'Default, Desert, Island');

/** The game's own languages go by two letters here, unlike in the names of its assets. */
export const LANGUAGES = listOf('open', 'de, en, es, fr, hu, it, ja, ko, pt, ru, th, tr, zh', {
  'de-de': 'de',
  'en-us': 'en',
  'es-es': 'es',
  'fr-fr': 'fr',
  'hu-hu': 'hu',
  'it-it': 'it',
  'ja-jp': 'ja',
  'ko-kr': 'ko',
  'pt-br': 'pt',
  'ru-ru': 'ru',
  'tr-tr': 'tr',
  'zh-cn': 'zh',
});

export const FESTIVALS = listOf(
  'open',
  `wedding, Egg Festival, Flower Dance, Luau, Dance of the Moonlight Jellies, Stardew Valley Fair, Spirit's Eve,
  Festival of Ice, Feast of the Winter Star`,
);

export function hasValue({ names, range }: ValueList, value: string): boolean {
  if (range && isInteger(value) && Number(value) >= range[0] && Number(value) <= range[1]) return true;
  const wanted = value.toLowerCase();
  return names.some((name) => name.toLowerCase() === wanted);
}
