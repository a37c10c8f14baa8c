import type { Game } from '../../games/game';
import type { Entry } from '../../translation/entry';
import { patternsOverlap } from '../../symbols/pattern';
import { tableOf } from '../../workspace/langFile';

/** The keys that one of two files lacks or gives another text. */
export function differingKeys(game: Game, a: readonly Entry[], b: readonly Entry[]): string[] {
  const [first, second] = [tableOf(game, a), tableOf(game, b)];
  return [...new Map([...first, ...second])]
    .filter(([key]) => first.get(key)?.value !== second.get(key)?.value)
    .map(([, entry]) => entry.key);
}

/** The wildcards of `before` that, with the keys in the order `after`, jump ahead of one that they compete with. */
export function overtakingWildcards(before: readonly Entry[], after: readonly string[]): Entry[] {
  const positions = new Map(after.map((key, position) => [key, position] as const).reverse());
  const seen = new Set<string>();
  const wildcards = before.flatMap((entry) => {
    const { key, wildcard } = entry;
    const position = positions.get(key);
    return wildcard && position !== undefined && seen.size < seen.add(key).size ? { entry, position, ...wildcard } : [];
  });
  return wildcards
    .filter((later, index) =>
      wildcards.some(
        (earlier, at) =>
          at < index &&
          earlier.position > later.position &&
          earlier.rank === later.rank &&
          patternsOverlap(earlier.pattern, later.pattern),
      ),
    )
    .map(({ entry }) => entry);
}

/** A key for which the game would give another text with `after` than with `before`, if there is one. */
export function firstDifference(game: Game, before: readonly Entry[], after: readonly Entry[]): string | undefined {
  return (
    differingKeys(game, before, after)[0] ??
    overtakingWildcards(
      before,
      after.map(({ key }) => key),
    )[0]?.key
  );
}
