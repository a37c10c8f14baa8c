import { nearest } from '../text/wording';
import type { Mod } from '../workspace/mod';

/** The base key that `key` is most likely a mistyping of. */
export function nearestKey(mod: Mod, key: string, accepts: (key: string) => boolean = () => true): string | undefined {
  const namespace = mod.layout.namespaces.find((it) => key.startsWith(it)) ?? '';
  const mostTypos = Math.min(4, Math.ceil((key.length - namespace.length) / 4));
  const candidates = mod.baseFiles.flatMap(({ entries }) =>
    entries.filter((it) => !it.wildcard && Math.abs(it.key.length - key.length) <= mostTypos && accepts(it.key)),
  );
  return nearest(
    key,
    candidates.map((entry) => entry.key),
    mostTypos,
  );
}
