// Finds the key that a computed lookup would fit, but for a typo in its known text.

import { queryByObject } from '../../../db/query';
import { type KeyPattern, matchesPattern } from '../../../symbols/pattern';
import type { Mod } from '../../../workspace/mod';
import { isLookedUp } from '../../../workspace/queries/lookup';
import { namespaceOf } from '../nearestKey';
import { MIN_LENGTH_OF_UNLIKELY_PAIR } from './lookalikes';

/** A shorter part of a pattern almost fits some key by chance. */
const MIN_LENGTH_IN_PATTERN = 5;

const keysNotLookedUp = queryByObject((mod: Mod): string[] => {
  const keys = mod.catalog.entriesOf(mod.baseLocale).map(({ key }) => key);
  return keys.filter((key) => !isLookedUp(mod, key));
});

/** A base key that nothing looks up, and that a pattern would fit without one of its letters or with two swapped. */
export const idleKeyAlmostFitting = (mod: Mod, pattern: KeyPattern): string | undefined =>
  keyAlmostFitting(mod, pattern, () => keysNotLookedUp(mod), MIN_LENGTH_IN_PATTERN);

/**
 * Any base key that a pattern almost fits. As it may have other users, it takes a longer word to show that it is meant.
 */
export function anyKeyAlmostFitting(mod: Mod, pattern: KeyPattern): string | undefined {
  const allKeys = (): string[] => mod.catalog.entriesOf(mod.baseLocale).map(({ key }) => key);
  // A plural is a word of its own.
  const hasPlural = pattern.some((part) => /s(?!\p{L})/u.test(part));
  if (hasPlural) return undefined;
  return keyAlmostFitting(mod, pattern, allKeys, MIN_LENGTH_OF_UNLIKELY_PAIR);
}

function keyAlmostFitting(mod: Mod, pattern: KeyPattern, keys: () => string[], minLength: number): string | undefined {
  const namespace = namespaceOf(mod, pattern[0]);
  for (const [index, part] of pattern.entries()) {
    // Typos are looked for only after the key's namespace or domain.
    let from = 0;
    if (index === 0) from = Math.max(namespace.length, part.indexOf(':') + 1);
    if (part.length - from < minLength) continue;
    const others = pattern.filter((_, other) => other !== index);
    const candidates = keys().filter((key) => others.every((text) => key.includes(text)) && hasHalfOf(part, from, key));
    if (candidates.length === 0) continue;
    for (const mended of mendingsOf(part, from)) {
      const [head = '', ...rest] = pattern.with(index, mended);
      const found = candidates.find((key) => matchesPattern([head, ...rest], key));
      if (found !== undefined) return found;
    }
  }
  return undefined;
}

/** Fast path: one typo spoils at most one half of a part, so a key that is meant holds the other half. */
function hasHalfOf(part: string, from: number, key: string): boolean {
  const middle = (from + part.length) >> 1;
  return key.includes(part.slice(0, middle - 1)) || key.includes(part.slice(middle + 1));
}

/** Yields the text with each of its letters left out, and with each swapped with the next. */
function* mendingsOf(text: string, from: number): Generator<string> {
  for (let at = from; at < text.length; at++) {
    if (!/\p{L}/u.test(text.charAt(at))) continue;
    yield text.slice(0, at) + text.slice(at + 1);
    yield text.slice(0, at) + text.charAt(at + 1) + text.charAt(at) + text.slice(at + 2);
  }
}
