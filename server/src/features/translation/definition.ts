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
  const subject = referencesAt(mod, path, offset);
  if (subject) {
    const entries = unique(subject.references.flatMap((reference) => targetsOf(mod, reference)));
    return { origin: spanOnly(subject), targets: entries.sort(inFileOrder).map(locationOf) };
  }
  const entry = entryAt(mod, path, offset);
  if (!entry) return undefined;
  const target = entryFor(mod, entry.key, mod.files.get(path) === 'output' ? entry.locale : mod.baseLocale);
  const impliers = target === entry ? impliersOf(mod, entry) : [];
  return { origin: entry.nameSpan, targets: impliers.length > 0 || !target ? impliers : [locationOf(target)] };
}

/** A class whose name is computed fits many keys, so it counts only when no other fits. */
function impliersOf(mod: Mod, entry: Entry): Location[] {
  const implied = referencesTo(mod, entry).filter(({ isImplied }) => isImplied);
  const exact = implied.filter((reference) => reference.key.length === 1);
  return distinctLocations(exact.length > 0 ? exact : implied);
}
