// Keys that the game builds from a prefix and a code. It passes no domain, so they are looked up under `game:`,
// while a lang file puts them into the mod's own. Source: vsapi, TranslationService.cs, KeyWithDomain.

import { impliedReference, type Reference } from '../../../translation/reference';
import { type Diagnostic, diagnosticAt, type Severity } from '../../../text/diagnostic';
import type { Location } from '../../../text/span';
import { quoted } from '../../../text/wording';
import type { ModView } from '../../../mods/modView';
import { qualify } from '../translation/keys';
import { hasUnseenDependency, isDomainInSight } from '../discovery/visibleMods';
import { entryInWrongDomain, exactEnglishEntry, hasReadableEnglish } from '../translation/englishEntries';
import { wordsIn } from '../../shared/words';

export interface KeyFamily {
  readonly prefix: string;
  /**
   * Whose the code is. `own`: the place brings it into the game. `shared`: it may as well be another mod's.
   * `game`: the game has more of them than can be listed.
   */
  readonly origin: 'own' | 'shared' | 'game';
  /** The codes for which the game has a text. */
  readonly stock?: ReadonlySet<string>;
  /** The player may never get to see the text, so it is reported only if the mod has it in the wrong domain. */
  readonly isOptional?: boolean;
  /** The text is optional unless a place other than its definition names the code. */
  readonly needsUse?: boolean;
}

// The stock codes are in the game's assets, which are not published.
// Source for traits and classes: vssurvivalmod, Character.cs, LoadTraits and LoadClasses.
const STOCK_TRAITS = wordsIn(`
  focused resourceful fleetfooted bowyer forager pilferer furtive precise technical soldier hardy clothier mender
  merciless farsighted claustrophobic frail nervous ravenous nearsighted heavyhanded kind weak civil improviser tinkerer
`);
const STOCK_CLASSES = wordsIn('commoner hunter malefactor clockmaker blackguard tailor');
const STOCK_TABS = wordsIn(`
  general terrain flora aquatic construction decorative clutter mechanics items liquids tools clothing creatures meta
  special
`);
const STOCK_CATEGORIES = wordsIn('guide stack tutorial tutorials everything');
const STOCK_MAP_LAYERS = wordsIn('terrain creatures waypoints ownedcreatures prospecting');

export const FAMILIES = {
  // The closed engine looks up tabs, discoveries and the titles of world settings.
  tab: { prefix: 'tabname-', origin: 'shared', stock: STOCK_TABS },
  discovery: { prefix: 'ingamediscovery-lore-', origin: 'own', isOptional: true },
  worldSetting: { prefix: 'worldattribute-', origin: 'own', isOptional: true },
  // Source: vsapi, WorldConfiguration.cs, valueToHumanReadable.
  worldSettingValue: { prefix: 'worldconfig-', origin: 'own', isOptional: true },
  // Source: vssurvivalmod, Character.cs, getClassTraitText; GuiDialogCreateCharacter.cs, changeClass.
  trait: { prefix: 'trait-', origin: 'own', stock: STOCK_TRAITS, needsUse: true },
  traitDescription: { prefix: 'traitdesc-', origin: 'own', stock: STOCK_TRAITS, isOptional: true },
  traitAttribute: { prefix: 'charattribute-', origin: 'game' },
  characterClass: { prefix: 'characterclass-', origin: 'own', stock: STOCK_CLASSES },
  classDescription: { prefix: 'characterdesc-', origin: 'own', stock: STOCK_CLASSES },
  // Source: vsapi, SlideshowGridRecipeTextComponent.cs, constructor.
  requiredTrait: { prefix: 'traitname-', origin: 'shared', stock: STOCK_TRAITS },
  // Source: vssurvivalmod, GuiDialogSurvivalHandbook.cs, genTabs.
  handbookCategory: { prefix: 'handbook-category-', origin: 'shared', stock: STOCK_CATEGORIES },
  // Source: vssurvivalmod, ItemRandomLore.cs, GetHeldItemInfo.
  loreCategory: { prefix: 'loretype-', origin: 'game', isOptional: true },
  // Source: vsessentialsmod, GuiDialogWorldMap.cs, ComposeDialog.
  mapLayer: { prefix: 'maplayer-', origin: 'shared', stock: STOCK_MAP_LAYERS },
} as const satisfies Record<string, KeyFamily>;

export interface BuiltKey extends Location {
  readonly family: KeyFamily;
  readonly code: string;
  /** `checked`: a missing text is reported here. `use`: that is left to the code's definition. `idle`: it is not looked up. */
  readonly role: 'checked' | 'use' | 'idle';
}

export const keyOfBuilt = ({ family, code }: BuiltKey): string => qualify([family.prefix + code])[0];

export const referenceTo = (built: BuiltKey): Reference => impliedReference(built.path, built, [keyOfBuilt(built)]);

/** `isUsed` tells whether a place other than its definition names the code. */
export function checkBuiltKey(built: BuiltKey, mod: ModView, isUsed = (): boolean => true): Diagnostic | undefined {
  const { family, code } = built;
  const key = keyOfBuilt(built);
  if (built.role !== 'checked' || family.stock?.has(code) || !key.startsWith('game:')) return undefined;
  if (!hasReadableEnglish(mod) || exactEnglishEntry(mod, key)) return undefined;

  const isGameInSight = isDomainInSight(mod, 'game');
  const gameMayHaveText = family.origin === 'game' && !isGameInSight;
  const undefinedKey = (severity: Severity, message: string): Diagnostic => ({
    ...diagnosticAt(built, severity, 'undefined-key', message),
    key,
  });

  const misplaced = entryInWrongDomain(mod, key);
  if (misplaced && !misplaced.wildcard) {
    const message = `The game looks up ${quoted(key)}, so the player does not see the text of ${quoted(misplaced.key)}. Rename that entry to ${quoted(key)}.`;
    return undefinedKey(gameMayHaveText ? 'info' : 'warning', message);
  }

  if (family.isOptional || gameMayHaveText) return undefined;
  if (family.needsUse && !isUsed()) return undefined;
  const isOwn = family.origin === 'own' || code.toLowerCase() === mod.layout.name.toLowerCase();
  if (!isOwn && hasUnseenDependency(mod)) return undefined;

  const effect = `the player sees ${quoted(family.prefix + code)}. Add ${quoted(key)} to en.json.`;
  if (isOwn || isGameInSight) return undefinedKey('warning', `English has no text for this, so ${effect}`);
  return undefinedKey('info', `Unless the game or another mod has a text for this, ${effect}`);
}
