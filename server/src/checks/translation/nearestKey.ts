import { nearest } from '../../text/nearest';
import type { Mod } from '../../workspace/mod';

/** The search costs a pass over all keys, and a file with more misses than this is out of date rather than mistyped. */
export const MAX_MISSES_WITH_SUGGESTIONS = 50;

/** The base key that `key` is most likely a mistyping of. */
export function nearestKey(mod: Mod, key: string, accepts: (key: string) => boolean = () => true): string | undefined {
  const namespace = mod.layout.namespaces.find((it) => key.startsWith(it)) ?? '';
  const mostTypos = Math.min(4, Math.ceil((key.length - namespace.length) / 4));
  const candidates: string[] = [];
  for (const { entries } of mod.baseFiles) {
    for (const it of entries) {
      const isInReach = Math.abs(it.key.length - key.length) <= mostTypos && it.key.startsWith(namespace);
      if (isInReach && !it.wildcard && accepts(it.key)) candidates.push(it.key.slice(namespace.length));
    }
  }
  const rest = nearest(key.slice(namespace.length), candidates, mostTypos);
  return rest === undefined ? undefined : namespace + rest;
}
