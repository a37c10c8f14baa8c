import type { Entry } from '../../translation/entry';
import type { Mod } from '../../workspace/mod';
import { isTranslated, translatableIn } from '../../workspace/queries/coverage';
import { translationFor } from '../../workspace/queries/lookup';
import { outdatedBaseOf, reviewOf } from '../../workspace/queries/review';

export interface Progress {
  readonly locale: string;
  readonly total: number;
  /** Base entries, in their order. */
  readonly missing: readonly Entry[];
  readonly stale: readonly Entry[];
}

export const textsToTranslate = (mod: Mod): Entry[] => mod.baseFiles.flatMap((file) => translatableIn(mod, file));

/** Missing is all that a player does not get in their language, such as an empty text or one that the game drops. */
export function progressOf(mod: Mod, locale: string, texts = textsToTranslate(mod)): Progress {
  const review = reviewOf(mod);
  const unloaded = new Set(mod.langFiles.flatMap(({ entries, loaded }) => entries.slice(loaded.length)));
  const missing: Entry[] = [];
  const stale: Entry[] = [];
  for (const base of texts) {
    const entry = translationFor(mod, base.key, locale);
    if (!entry?.value || unloaded.has(entry) || !isTranslated(mod, base, locale)) missing.push(base);
    else if (outdatedBaseOf(mod, entry, review) !== undefined) stale.push(base);
  }
  return { locale, total: texts.length, missing, stale };
}

/** The share that is translated. Rounded down, so that 100 means all. */
export function percentOf({ total, missing }: Progress): number {
  if (total === 0) return 100;
  return Math.floor((100 * (total - missing.length)) / total);
}
