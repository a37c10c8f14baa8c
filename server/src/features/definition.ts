import { type Entry, placeOf } from '../keys/entry';
import { compareText, unique } from '../text/collections';
import { type Place, type Span, spanOnly } from '../text/span';
import { entryFor, targetsOf } from '../workspace/lookup';
import type { Mod } from '../workspace/mod';
import { entryAt, referencesAt } from './subject';

export interface Definitions {
  readonly origin: Span;
  readonly targets: readonly Place[];
}

const inFileOrder = (a: Entry, b: Entry): number => compareText(a.path, b.path) || a.nameSpan.start - b.nameSpan.start;

/** From a reference or a translation to the base entry, and from a generated entry to its source. */
export function definitionsAt(mod: Mod, path: string, offset: number): Definitions | undefined {
  const references = referencesAt(mod, path, offset);
  if (references[0]) {
    const entries = unique(references.flatMap((reference) => targetsOf(mod, reference)));
    return { origin: spanOnly(references[0]), targets: entries.sort(inFileOrder).map(placeOf) };
  }
  const entry = entryAt(mod, path, offset);
  if (!entry) return undefined;
  const target = entryFor(mod, entry.key, mod.files.get(path) === 'output' ? entry.locale : mod.game.baseLocale);
  return { origin: entry.nameSpan, targets: target ? [placeOf(target)] : [] };
}
