import { type Entry, locationOf } from '../../translation/entry';
import { compareText, unique } from '../../text/collections';
import { distinctLocations, type Location, spanOnly } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { entryFor, referencesTo, targetsOf } from '../../workspace/queries/lookup';
import type { Definitions } from '../definition';
import { entryAt, referencesAt } from './cursor';

const inFileOrder = (a: Entry, b: Entry): number => compareText(a.path, b.path) || a.nameSpan.start - b.nameSpan.start;

/** From a reference or a translation to the base entry, from there to what implies it, and from output to source. */
export function keyDefinitionsAt(mod: Mod, path: string, offset: number): Definitions | undefined {
  const atCursor = referencesAt(mod, path, offset);
  if (atCursor) {
    const entries = unique(atCursor.references.flatMap((reference) => targetsOf(mod, reference)));
    return { origin: spanOnly(atCursor), targets: entries.sort(inFileOrder).map(locationOf) };
  }
  const entry = entryAt(mod, path, offset);
  if (!entry) return undefined;
  return { origin: entry.nameSpan, targets: targetsOfEntry(mod, entry, path) };
}

function targetsOfEntry(mod: Mod, entry: Entry, path: string): Location[] {
  const locale = mod.files.get(path) === 'output' ? entry.locale : mod.baseLocale;
  const target = entryFor(mod, entry.key, locale);
  if (!target) return [];
  const impliers = target === entry ? impliersOf(mod, entry) : [];
  return impliers.length > 0 ? impliers : [locationOf(target)];
}

/** A class whose name is computed fits many keys, so it counts only when no other fits. */
function impliersOf(mod: Mod, entry: Entry): Location[] {
  const implied = referencesTo(mod, entry).filter(({ isImplied }) => isImplied);
  const exact = implied.filter((reference) => reference.key.length === 1);
  return distinctLocations(exact.length > 0 ? exact : implied);
}
