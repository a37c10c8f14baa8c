import { nearest } from '../../text/nearest';
import type { Mod } from '../../workspace/mod';

/** Each suggestion costs a pass over all keys, and a file with more misses is out of date rather than mistyped. */
export const MAX_MISSES_WITH_SUGGESTIONS = 50;

const MAX_TYPOS = 4;
const LETTERS_PER_TYPO = 4;

/** The base key that `key` is most likely a mistyping of. */
export function nearestKey(mod: Mod, key: string, accepts: (key: string) => boolean = () => true): string | undefined {
  const namespace = namespaceOf(mod, key);
  const maxTypos = Math.min(MAX_TYPOS, Math.ceil((key.length - namespace.length) / LETTERS_PER_TYPO));
  const candidates: string[] = [];
  for (const { entries } of mod.baseFiles) {
    for (const entry of entries) {
      const isInReach = Math.abs(entry.key.length - key.length) <= maxTypos && entry.key.startsWith(namespace);
      if (isInReach && !entry.wildcard && accepts(entry.key)) candidates.push(entry.key.slice(namespace.length));
    }
  }
  const rest = nearest(key.slice(namespace.length), candidates, maxTypos);
  if (rest === undefined) return undefined;
  return namespace + rest;
}

/** The prefix of the mod's keys that a key starts with, or the empty string. */
export const namespaceOf = ({ layout }: Mod, key: string): string =>
  layout.namespaces.find((prefix) => key.startsWith(prefix)) ?? '';
