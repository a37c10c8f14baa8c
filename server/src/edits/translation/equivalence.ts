// Whether two versions of a lang file give the game the same texts.

import type { Game } from '../../games/game';
import { type KeyPattern, patternsOverlap } from '../../symbols/pattern';
import type { Entry } from '../../translation/entry';
import { tableOf } from '../../workspace/langFile';

/** The keys that one of two files lacks or gives another text. */
export function differingKeys(game: Game, a: readonly Entry[], b: readonly Entry[]): string[] {
  const first = tableOf(game, a);
  const second = tableOf(game, b);
  const differing: string[] = [];
  for (const [key, entry] of new Map([...first, ...second])) {
    if (first.get(key)?.value !== second.get(key)?.value) differing.push(entry.key);
  }
  return differing;
}

export const keysOf = (entries: readonly Entry[]): string[] => entries.map(({ key }) => key);

/** The wildcards of `before` that, with the keys in the order `after`, jump ahead of one that they compete with. */
export function overtakingWildcards(before: readonly Entry[], after: readonly string[]): Entry[] {
  const newPositions = new Map<string, number>();
  for (const [position, key] of after.entries()) {
    if (!newPositions.has(key)) newPositions.set(key, position);
  }

  const overtaking: Entry[] = [];
  const seen = new Set<string>();
  const earlier: { position: number; rank: number; pattern: KeyPattern }[] = [];
  for (const entry of before) {
    const position = newPositions.get(entry.key);
    if (!entry.wildcard || position === undefined || seen.has(entry.key)) continue;
    seen.add(entry.key);
    const { rank, pattern } = entry.wildcard;
    const overtakes = earlier.some(
      (other) => other.position > position && other.rank === rank && patternsOverlap(other.pattern, pattern),
    );
    if (overtakes) overtaking.push(entry);
    earlier.push({ position, rank, pattern });
  }
  return overtaking;
}

/** A key for which the game would give another text with `after` than with `before`, if there is one. */
export function firstDifference(game: Game, before: readonly Entry[], after: readonly Entry[]): string | undefined {
  const [differing] = differingKeys(game, before, after);
  if (differing !== undefined) return differing;
  const [overtaking] = overtakingWildcards(before, keysOf(after));
  return overtaking?.key;
}
