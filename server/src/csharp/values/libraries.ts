// What the engine knows of libraries other than .NET's own. Their source is not part of a mod, so they are recognised
// by name alone, whatever the game. These tables are heuristics.

/**
 * The methods of the games' and other libraries' random generators. Each takes a collection, or the choices one by one.
 */
export const RANDOM_PICKERS: ReadonlySet<string> = new Set([
  'Next',
  'NextFromList',
  'NextFromCollection',
  'SelectRandom',
  'Choose',
  'ChooseFrom',
  'GetRandom',
]);

/** Parameters that take a callback, each with the parameter of the same call whose elements the callback is given. */
export const LISTS_BY_CALLBACK: ReadonlyMap<string, string> = new Map([
  // Generic Mod Config Menu's `AddTextOption`.
  ['formatAllowedValue', 'allowedValues'],
]);
