// The classes of tModLoader that have keys.
// Source: tModLoader, the file of each class (such as ModItem.cs), LocalizationCategory and each suffix's property.
// ModAchievement is newer than the release that we cite elsewhere.

export interface ContentKind {
  /** What follows `Mods.<Mod>.` in the keys, unless the mod's class overrides it. */
  readonly category: string;
  /** The last part of each key that the game reads by itself. */
  readonly suffixes: readonly string[];
}

export const CONTENT_KINDS: ReadonlyMap<string, ContentKind> = new Map([
  ['ModItem', { category: 'Items', suffixes: ['DisplayName', 'Tooltip'] }],
  ['ModNPC', { category: 'NPCs', suffixes: ['DisplayName'] }],
  ['ModBuff', { category: 'Buffs', suffixes: ['DisplayName', 'Description'] }],
  ['ModProjectile', { category: 'Projectiles', suffixes: ['DisplayName'] }],
  ['ModPrefix', { category: 'Prefixes', suffixes: ['DisplayName'] }],
  ['DamageClass', { category: 'DamageClasses', suffixes: ['DisplayName'] }],
  ['InfoDisplay', { category: 'InfoDisplays', suffixes: ['DisplayName'] }],
  ['ModBiome', { category: 'Biomes', suffixes: ['DisplayName', 'TownNPCDialogueName'] }],
  ['ModEmoteBubble', { category: 'Emotes', suffixes: ['Command'] }],
  ['ModResourceDisplaySet', { category: 'ResourceDisplaySets', suffixes: ['DisplayName'] }],
  ['ModTile', { category: 'Tiles', suffixes: ['MapEntry'] }],
  ['ModPylon', { category: 'Tiles', suffixes: ['MapEntry'] }],
  ['ModWall', { category: 'Walls', suffixes: ['MapEntry'] }],
  ['BuilderToggle', { category: 'BuilderToggles', suffixes: [] }],
  ['ModConfig', { category: 'Configs', suffixes: ['DisplayName'] }],
  ['ModAchievement', { category: 'Achievements', suffixes: ['FriendlyName', 'Description'] }],
]);

/** The suffixes of all kinds together. */
export const CONTENT_SUFFIXES: ReadonlySet<string> = new Set(
  [...CONTENT_KINDS.values()].flatMap((kind) => kind.suffixes),
);

/** Common classes of tModLoader that have no keys. */
const BASE_WITHOUT_KEYS = /^(Global[A-Z]\w*|Mod|ModSystem|ModPlayer|ModDust|ModGore|ModMount|ModCommand)$/;

export function isKnownLoaderClass(name: string): boolean {
  return CONTENT_KINDS.has(name) || BASE_WITHOUT_KEYS.test(name);
}
