// The texts that a string of a patch can turn into while the patch applies.

import type { ModView } from '../../../../mods/modView';
import { type KeyPattern, patternOf } from '../../../../symbols/pattern';
import { ANY_WORLD, doubted, Expansion, type Outcome, UNKNOWN } from './expansion';
import type { ScopedCondition, Situation } from './scope';
import { DATE, FILES, topicsOf } from './topics';
import { asTokenText } from './writtenValues';

export interface PossibleTexts {
  /** It is never anything else. */
  readonly all: readonly KeyPattern[];
  /** Those that it is for some player on some day. */
  readonly certain: readonly string[];
}

/** The game asks for such an asset only at one time of the year. */
const SEASONAL_TARGET = /spring|summer|fall|winter|festival/i;

/** Undefined if there are too many to try. */
export function possibleTextsOf(
  text: string,
  situations: readonly Situation[],
  mod: ModView,
): PossibleTexts | undefined {
  const expansion = new Expansion(mod);
  const all = new Set<string>();
  const certain = new Set<string>();
  for (const situation of situations) {
    const isSeasonal = SEASONAL_TARGET.test(situation.scope.get('target')?.text ?? '');
    for (const { text: result, world } of outcomesIn(situation, text, expansion, mod)) {
      all.add(result);
      const mayContradict = world.guessed.some((topic) => world.tried.includes(topic));
      const mayBeOutOfSeason = isSeasonal && world.tried.includes(DATE);
      if (!world.isDoubtful && !mayContradict && !mayBeOutOfSeason && !result.includes(UNKNOWN)) certain.add(result);
    }
    if (expansion.hasGivenUp) return undefined;
  }
  return { all: [...all].map(patternOfOutcome), certain: [...certain] };
}

/** Whether a text or a condition around it tests for a file, and so expects that one may be missing. */
export function asksForFiles(text: string, situations: readonly Situation[], mod: ModView): boolean {
  return situations.some(
    ({ scope, conditions }) =>
      topicsOf(text, scope, mod).has(FILES) ||
      conditions.some((condition) => topicsOfCondition(condition, mod).has(FILES)),
  );
}

function outcomesIn(situation: Situation, text: string, expansion: Expansion, mod: ModView): Outcome[] {
  let outcomes = expansion.ofText(text, situation.scope, ANY_WORLD);
  for (const condition of conditionsBearingOn(text, situation, mod)) {
    const kept: Outcome[] = [];
    for (const outcome of outcomes) {
      for (const { holds, world } of expansion.test(condition, outcome.world)) {
        if (holds !== false) kept.push({ text: outcome.text, world: holds ? world : doubted(world) });
      }
    }
    outcomes = kept;
  }
  // The patch also needs its target, which a dynamic token without a value withholds.
  const target = situation.scope.get('target');
  if (!target?.text.includes('{{')) return outcomes;
  const withTarget = (outcome: Outcome): Outcome[] =>
    expansion.ofText(target.text, target.scope, outcome.world).map(({ world }) => ({ text: outcome.text, world }));
  return outcomes.flatMap(withTarget);
}

/** Any other condition holds in some game, whatever the text is. Leaving those out keeps the states few. */
export function conditionsBearingOn(text: string, { scope, conditions }: Situation, mod: ModView): ScopedCondition[] {
  const topics = topicsOf(text, scope, mod);
  const others = new Map(conditions.map((condition) => [condition, [...topicsOfCondition(condition, mod)]]));
  const bearing: ScopedCondition[] = [];
  for (let count = -1; count < bearing.length;) {
    count = bearing.length;
    for (const [condition, own] of others) {
      if (own.length > 0 && !own.some((topic) => topics.has(topic))) continue;
      bearing.push(condition);
      others.delete(condition);
      for (const topic of own) topics.add(topic);
    }
  }
  return bearing;
}

function topicsOfCondition(condition: ScopedCondition, mod: ModView): Set<string> {
  return topicsOf(asTokenText(condition), condition.scope, mod);
}

function patternOfOutcome(text: string): KeyPattern {
  const parts = text.split(UNKNOWN).flatMap((part) => [undefined, part]);
  return patternOf(parts.slice(1));
}
