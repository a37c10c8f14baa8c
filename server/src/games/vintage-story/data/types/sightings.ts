// Where a player is sure to meet a variant. Anything else may be a helper that needs no name.

import { matchesPattern, patternsOverlap } from '../../../../symbols/pattern';
import { entriesOf, isTrue, type Json, listOf, textOf, textsOf } from '../json';
import { parseLocation } from '../../formats/assetLocation';
import { behaviorsOf } from './naming';
import type { Product } from './products';
import type { Variant } from './variant';

/** An entity without these may be a projectile or an effect. */
const CREATURE_BEHAVIORS = ['health', 'taskai', 'seatable'];
/** In blocks. Authors make an entity smaller than this so that nobody points at it. */
const MIN_CREATURE_WIDTH = 0.15;

/** In the creative inventory or the handbook (vsapi Common/Collectible/Collectible.cs, GetHandBookStacks). */
export function isListed(variant: Variant): boolean {
  const patterns = entriesOf(variant.valueAt('creativeinventory')).flatMap(([, list]) => textsOf(list));
  if (patterns.some((pattern) => variant.matches(pattern))) return true;
  const isInHandbook =
    isTrue(variant.valueAt('attributes', 'handbook', 'include')) &&
    !isTrue(variant.valueAt('attributes', 'handbook', 'exclude'));
  return isInHandbook || listedStacksOf(variant).length > 0;
}

/** Its own stacks in the creative inventory. A liquid lists a bucket of itself instead. */
function listedStacksOf(variant: Variant): Json[] {
  const { domain } = variant.type.code;
  const lists = listOf(variant.valueAt('creativeinventoryStacks'));
  const stacks = lists.flatMap((list) => listOf(variant.fieldOf(list, 'stacks')));
  return stacks.filter((stack) => {
    const code = parseLocation(variant.fill(textOf(variant.fieldOf(stack, 'code')) ?? ''), domain);
    return code.domain === domain && code.path === variant.sample;
  });
}

/** The values that its listed stacks have for an attribute. */
export function listedValuesOf(variant: Variant, attribute: string): string[] {
  return listedStacksOf(variant)
    .map((stack) => textOf(variant.fieldOf(variant.fieldOf(stack, 'attributes'), attribute)))
    .filter((value) => value !== undefined)
    .filter((value) => !value.includes('{'));
}

/** Those of `some` that are made or dropped. A code with a placeholder counts only if all that it can mean are among them. */
export function producedAmong(
  some: readonly Variant[],
  all: readonly Variant[],
  products: readonly Product[],
): Variant[] {
  const type = all[0]?.type;
  const candidates = new Set(some);
  const produced = new Set<Variant>();
  for (const { kind, domain, code } of products) {
    if (kind !== type?.kind || domain !== type.code.domain || !code[0].startsWith(type.code.path)) continue;
    const meant = all.filter((variant) =>
      variant.code.length === 1 ? matchesPattern(code, variant.sample) : patternsOverlap(code, variant.code),
    );
    if (meant.every((variant) => candidates.has(variant))) for (const variant of meant) produced.add(variant);
  }
  return [...produced];
}

export function isCreature(variant: Variant): boolean {
  const width = variant.valueAt('hitboxSize', 'x');
  if (typeof width === 'number' && width < MIN_CREATURE_WIDTH) return false;
  return behaviorsOf(variant).some((behavior) => CREATURE_BEHAVIORS.includes(behavior ?? ''));
}

/** A body stays (vsessentialsmod Entity/Behavior/BehaviorDecay.cs, Initialize), and a player has cause to point at it. */
export function leavesCorpse(variant: Variant): boolean {
  const behaviors = behaviorsOf(variant);
  return behaviors.includes('deaddecay') && behaviors.includes('harvestable');
}

/** vssurvivalmod Systems/Liquid/BlockLiquidContainerBase.cs, GetContainableProps. `whenFilled` names a stand-in. */
export function isLiquid(variant: Variant): boolean {
  const properties = variant.valueAt('attributes', 'waterTightContainerProps');
  return isTrue(variant.fieldOf(properties, 'containable')) && !variant.fieldOf(properties, 'whenFilled');
}
