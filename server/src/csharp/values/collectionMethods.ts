// What the methods of .NET's collections and of LINQ do with elements.
//
// Values are followed in two directions. Backwards, from a lookup to the keys that reach it, a method must give all of
// the elements, or keys would be reported that never get there. Forwards, from a literal to all that is done with it,
// a method must do nothing else with them, as a sort does by comparing. So some are known in one direction only.

interface Methods {
  readonly both?: string;
  readonly backwards?: string;
  readonly forwards?: string;
}

const METHODS_BY_EFFECT = {
  /** Methods that put an argument into the collection. */
  addsElement: { both: 'Add Enqueue Push', backwards: 'TryAdd Insert' },
  /** Methods that put the elements of another collection into it. */
  addsElements: { backwards: 'AddRange UnionWith' },
  /** Methods that give a collection of the same elements. `Where` is not here: what it leaves out is not known. */
  keepsElements: {
    both: 'ToArray ToList AsReadOnly Reverse',
    backwards: 'ToHashSet Distinct OrderBy OrderByDescending ThenBy',
    forwards: 'Skip Take Values',
  },
  /** Methods that give one element. */
  picksElement: {
    both: 'First FirstOrDefault Last LastOrDefault ElementAt ElementAtOrDefault GetValueOrDefault Dequeue Pop Peek',
  },
  /** Methods that pass each element to a lambda. */
  visitsElements: { both: 'Select ForEach ConvertAll Any All', backwards: 'SelectMany ToDictionary Where OrderBy Max' },
  /** Methods and properties that never read the elements which the collection has. */
  ignoresElements: { forwards: 'Length Count Clear RemoveAt Add AddRange Enqueue Push Insert ContainsKey Keys' },
} satisfies Record<string, Methods>;

type Effect = keyof typeof METHODS_BY_EFFECT;

/** The names of the methods that are known to have an effect, when values are followed in one direction. */
export function collectionMethods(effect: Effect, direction: 'backwards' | 'forwards'): ReadonlySet<string> {
  const methods: Methods = METHODS_BY_EFFECT[effect];
  const inBoth = methods.both?.split(' ') ?? [];
  const inThisOne = methods[direction]?.split(' ') ?? [];
  return new Set([...inBoth, ...inThisOne]);
}
