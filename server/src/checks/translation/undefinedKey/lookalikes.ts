// Finds the key that a mistyped one was surely meant to be. A slip is one wrong, missing or extra letter, or two
// swapped.

import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../../text/collections';
import { memoizeWeak } from '../../../text/memo';
import type { Entry } from '../../../translation/entry';
import type { Mod } from '../../../workspace/mod';
import { namespaceOf } from '../nearestKey';

/** Shorter words are one letter apart by chance. */
const MIN_LENGTH = 4;

/** Two words of this length are seldom one letter apart unless one is a typo. */
export const MIN_LENGTH_OF_UNLIKELY_PAIR = 8;
const MAX_TYPOS_IN_NAMESPACE = 2;

const keysByLength = memoizeWeak((entries: readonly Entry[]) => {
  const keys = entries.filter(({ wildcard }) => !wildcard).map(({ key }) => key);
  return groupBy(keys, (key) => key.length);
});

/** A base key of the mod that differs in one letter, in the order of two, or in letter case. */
export function lookalikeOf(mod: Mod, key: string, accepts: (key: string) => boolean = () => true): string | undefined {
  if (key.length - namespaceOf(mod, key).length < MIN_LENGTH) return undefined;
  const byLength = keysByLength(mod.catalog.entriesOf(mod.baseLocale));
  for (const length of [key.length - 1, key.length, key.length + 1]) {
    const found = byLength.get(length)?.find((other) => isOneSlipFrom(key, other) && accepts(other));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Whether two lookalikes are too long, and differ too plainly in a letter, to be two keys that both exist. */
export function isSurelySlip(typed: string, meant: string): boolean {
  const [a, b] = differenceOf(typed.toLowerCase(), meant.toLowerCase());
  const isPlural = a + b === 's';
  return /^\p{L}+$/u.test(a + b) && !isPlural && meant.length - meant.indexOf(':') > MIN_LENGTH_OF_UNLIKELY_PAIR;
}

function isOneSlipFrom(typed: string, meant: string): boolean {
  if (typed === meant || !mayBeOneSlipApart(typed, meant)) return false;
  const [a, b] = differenceOf(typed.toLowerCase(), meant.toLowerCase());
  // Keys that differ in a number are a series, of which any may be left out.
  if (/^\d+$/.test(a + b)) return false;
  const isOneLetter = a.length <= 1 && b.length <= 1;
  const isSwap = a.length === 2 && b === a.charAt(1) + a.charAt(0);
  return isOneLetter || isSwap;
}

/** Fast path: one slip leaves alone either the last letter, or the one that stands three from the end. */
function mayBeOneSlipApart(a: string, b: string): boolean {
  // Setting bit 32 makes an ASCII letter lower case.
  const isSameAt = (atA: number, atB: number): boolean => (a.charCodeAt(atA) | 32) === (b.charCodeAt(atB) | 32);
  const third = Math.min(a.length, b.length) - 3;
  return isSameAt(a.length - 1, b.length - 1) || isSameAt(third, third);
}

/** What is left of two texts without their common start and end. */
function differenceOf(a: string, b: string): [string, string] {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let fromEnd = 0;
  while (fromEnd < Math.min(a.length, b.length) - start && a.at(-1 - fromEnd) === b.at(-1 - fromEnd)) fromEnd++;
  return [a.slice(start, a.length - fromEnd), b.slice(start, b.length - fromEnd)];
}

/** The key of the mod that `key` would be without a typo in its prefix. */
export function withMendedNamespace(mod: Mod, key: string): string | undefined {
  const { catalog, layout } = mod;
  if (mod.hasSyntaxErrorInBase) return undefined;
  for (const namespace of layout.namespaces) {
    const shortest = Math.max(1, namespace.length - MAX_TYPOS_IN_NAMESPACE);
    const longest = namespace.length + MAX_TYPOS_IN_NAMESPACE;
    for (let length = shortest; length <= longest; length++) {
      const meant = namespace + key.slice(length);
      if (catalog.exact(meant, mod.baseLocale) && isMistypedNamespace(mod, key.slice(0, length), namespace))
        return meant;
    }
  }
  return undefined;
}

function isMistypedNamespace({ layout }: Mod, typed: string, namespace: string): boolean {
  const namesOtherMod = layout.dependencies.some(
    (name) => name !== layout.name && typed === namespace.replace(layout.name, name),
  );
  if (namesOtherMod) return false;
  return distance(typed.toLowerCase(), namespace.toLowerCase()) <= allowedTyposIn(layout.name);
}

/** Short ids, such as `game`, are near each other by chance. */
const allowedTyposIn = (id: string): number => Math.min(MAX_TYPOS_IN_NAMESPACE, Math.floor(id.length / 4));
