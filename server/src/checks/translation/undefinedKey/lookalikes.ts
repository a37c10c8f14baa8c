// Keys that a mistyped one was surely meant to be.

import { distance } from 'fastest-levenshtein';
import type { Entry } from '../../../translation/entry';
import { type KeyPattern, matchesPattern } from '../../../symbols/pattern';
import type { Reference } from '../../../translation/reference';
import { groupBy } from '../../../text/collections';
import { memoizeWeak } from '../../../text/memo';
import type { Mod } from '../../../workspace/mod';
import { isLookedUp } from '../../../workspace/queries/lookup';

/** Shorter words are one letter apart by chance. */
const MIN_LENGTH = 4;
const MIN_LENGTH_IN_PATTERN = 5;
const MIN_LENGTH_OF_UNLIKELY_PAIR = 8;
const MAX_TYPOS_IN_NAMESPACE = 2;

const keysByLength = memoizeWeak((entries: readonly Entry[]) =>
  groupBy(
    entries.filter(({ wildcard }) => !wildcard).map(({ key }) => key),
    (key) => key.length,
  ),
);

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

const namespaceOf = ({ layout }: Mod, key: string): string =>
  layout.namespaces.find((prefix) => key.startsWith(prefix)) ?? '';

function isOneSlipFrom(typed: string, meant: string): boolean {
  if (typed === meant || !mayBeOneSlipApart(typed, meant)) return false;
  const [a, b] = differenceOf(typed.toLowerCase(), meant.toLowerCase());
  // Keys that differ in a number are a series, of which any may be left out.
  if (/^\d+$/.test(a + b)) return false;
  return (a.length <= 1 && b.length <= 1) || (a.length === 2 && b === a.charAt(1) + a.charAt(0));
}

/** Fast path: one slip leaves alone either the last letter, or the one that stands three from the end. */
function mayBeOneSlipApart(a: string, b: string): boolean {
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

/** Both lists are made anew when anything in them changes. */
const idleKeys = memoizeWeak<readonly Reference[], WeakMap<readonly Entry[], string[]>>(() => new WeakMap());

function keysNotLookedUp(mod: Mod): string[] {
  const entries = mod.catalog.entriesOf(mod.baseLocale);
  const known = idleKeys(mod.references.all);
  const keys = known.get(entries) ?? entries.map(({ key }) => key).filter((key) => !isLookedUp(mod, key));
  known.set(entries, keys);
  return keys;
}

/** A base key that nothing looks up, and that a pattern would fit without one of its letters or with two swapped. */
export const idleKeyAlmostFitting = (mod: Mod, pattern: KeyPattern): string | undefined =>
  keyAlmostFitting(mod, pattern, () => keysNotLookedUp(mod), MIN_LENGTH_IN_PATTERN);

/** The same among all base keys. As they may have other users, it takes a longer word to show that one is meant. */
export function anyKeyAlmostFitting(mod: Mod, pattern: KeyPattern): string | undefined {
  const allKeys = (): string[] => mod.catalog.entriesOf(mod.baseLocale).map(({ key }) => key);
  // A plural is a word of its own.
  const hasPlural = pattern.some((part) => /s(?!\p{L})/u.test(part));
  return hasPlural ? undefined : keyAlmostFitting(mod, pattern, allKeys, MIN_LENGTH_OF_UNLIKELY_PAIR);
}

function keyAlmostFitting(mod: Mod, pattern: KeyPattern, keys: () => string[], minLength: number): string | undefined {
  const namespace = namespaceOf(mod, pattern[0]);
  for (const [index, part] of pattern.entries()) {
    const from = index === 0 ? Math.max(namespace.length, part.indexOf(':') + 1) : 0;
    if (part.length - from < minLength) continue;
    const others = pattern.filter((_, other) => other !== index);
    const candidates = keys().filter((key) => others.every((text) => key.includes(text)) && hasHalfOf(part, from, key));
    for (const mended of candidates.length > 0 ? mendingsOf(part, from) : []) {
      const [head = '', ...rest] = pattern.with(index, mended);
      const found = candidates.find((key) => matchesPattern([head, ...rest], key));
      if (found !== undefined) return found;
    }
  }
  return undefined;
}

/** One slip spoils at most one half. */
function hasHalfOf(part: string, from: number, key: string): boolean {
  const middle = (from + part.length) >> 1;
  return key.includes(part.slice(0, middle - 1)) || key.includes(part.slice(middle + 1));
}

function* mendingsOf(text: string, from: number): Generator<string> {
  for (let at = from; at < text.length; at++) {
    if (!/\p{L}/u.test(text.charAt(at))) continue;
    yield text.slice(0, at) + text.slice(at + 1);
    yield text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2);
  }
}

/** The mod's key that this one is, but for a slip in the prefix that all of the mod's keys have. */
export function withMendedNamespace(mod: Mod, key: string): string | undefined {
  const { catalog, game, layout } = mod;
  if (mod.hasSyntaxErrorInBase) return undefined;
  for (const namespace of layout.namespaces) {
    for (let cut = namespace.length - MAX_TYPOS_IN_NAMESPACE; cut <= namespace.length + MAX_TYPOS_IN_NAMESPACE; cut++) {
      const [head, meant] = [key.slice(0, cut), namespace + key.slice(cut)];
      if (cut < 1 || !catalog.exact(meant, game.translation.locales.base)) continue;
      const isOtherMod = layout.dependencies.some(
        (name) => name !== layout.name && head === namespace.replace(layout.name, name),
      );
      if (!isOtherMod && distance(head.toLowerCase(), namespace.toLowerCase()) <= allowedTyposIn(layout.name))
        return meant;
    }
  }
  return undefined;
}

/** Short ids, such as `game`, are near each other by chance. */
const allowedTyposIn = (id: string): number => Math.min(MAX_TYPOS_IN_NAMESPACE, Math.floor(id.length / 4));
