import { type KeyPattern, matchesPattern, patternOfGlob } from '../../../keys/pattern';
import { fieldOf, itemsOf, type Node, stringOf } from '../../../syntax/tree';
import { getOrAdd } from '../../../text/collections';
import { mayBacktrackBadly } from '../../../text/regex';

/** The states that a world property has, if its file can be found. */
export type PropertyReader = (location: string) => { code: string | undefined; states: string[] } | undefined;

/** Real types have up to a few thousand. Beyond this, the codes are only known as a pattern. */
const MOST_VARIANTS = 20_000;

export interface PassedLimit {
  readonly cause: string;
}

export const stringsOf = (list: Node | undefined): string[] => itemsOf(list).flatMap((item) => stringOf(item) ?? []);

const joined = (head: string, state: string): string =>
  head === '' || state === '' ? head + state : `${head}-${state}`;

/** The full codes of a block, item or entity type, without their domain. Undefined when they cannot all be known. */
export function variantsOf(
  code: string,
  field: (name: string) => Node | undefined,
  readProperty: PropertyReader,
): string[] | PassedLimit | undefined {
  const groups = itemsOf(field('variantgroups'));
  const combineOf = (group: Node): string => stringOf(fieldOf(group, 'combine'))?.toLowerCase() ?? 'multiply';
  const multiplied = new Map<string, string[]>();
  const added: string[] = [];

  for (const group of groups.filter((it) => combineOf(it) !== 'selectivemultiply')) {
    const locations = [
      stringOf(fieldOf(group, 'loadFromProperties')) ?? [],
      stringsOf(fieldOf(group, 'loadFromPropertiesCombine')),
    ].flat();
    const properties = locations.map(readProperty);
    if (!properties.every((property) => property !== undefined)) return undefined;
    const name = stringOf(fieldOf(group, 'code')) ?? properties[0]?.code ?? '';

    const extensions = groups.filter(
      (it) => combineOf(it) === 'selectivemultiply' && stringOf(fieldOf(it, 'onVariant')) === name,
    );
    const listed = stringsOf(fieldOf(group, 'states')).flatMap((state) => {
      const extension = extensions.find((it) => stringOf(fieldOf(it, 'code')) === state);
      return extension ? stringsOf(fieldOf(extension, 'states')).map((it) => joined(state, it)) : state;
    });
    const states = combineOf(group) === 'add' ? added : getOrAdd(multiplied, name, () => []);
    for (const state of [...properties.flatMap((it) => it.states), ...listed]) states.push(state);
  }

  const factors = [...multiplied.values()];
  if (factors.reduce((count, states) => count * states.length, 1) + added.length > MOST_VARIANTS)
    return { cause: `it has more than ${MOST_VARIANTS} variants` };
  const products =
    factors.length > 0
      ? factors.reduce((heads, states) => heads.flatMap((head) => states.map((it) => joined(head, it))), [code])
      : [];

  const filters = [stringsOf(field('skipVariants')), stringsOf(field('allowedVariants'))];
  if (filters.flat().some(isSlow)) return { cause: 'one of its patterns could take very long' };
  const [isSkipped, isAllowed] = filters.map(matcherOf);
  if (!isSkipped || !isAllowed) return undefined;
  const all = [...added.map((state) => joined(code, state)), ...products].map((it) => it.toLowerCase());
  const kept = all.filter((it) => !isSkipped(it) && (field('allowedVariants')?.type !== 'array' || isAllowed(it)));
  return kept.length > 0 ? kept : [code];
}

const isSlow = (pattern: string): boolean => pattern.includes('@') && mayBacktrackBadly(pattern);

/** For globs, and for regular expressions after `@`. Undefined if one of those is not understood. */
export function matcherOf(patterns: readonly string[]): ((code: string) => boolean) | undefined {
  if (patterns.some(isSlow)) return undefined;
  const globs: KeyPattern[] = [];
  const regexes: RegExp[] = [];
  for (const pattern of patterns.map((it) => it.replace(/^[\w*]+:/, ''))) {
    try {
      if (pattern.startsWith('@')) regexes.push(new RegExp(`^${pattern.slice(1)}$`));
      else globs.push(patternOfGlob(pattern.toLowerCase()));
    } catch {
      return undefined;
    }
  }
  return (code) => globs.some((glob) => matchesPattern(glob, code)) || regexes.some((regex) => regex.test(code));
}
