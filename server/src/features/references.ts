import { locationOfDefinition } from '../symbols/occurrence';
import { compareText } from '../text/collections';
import { distinctLocations, type Location } from '../text/span';
import type { Mod } from '../workspace/mod';
import { symbolOf } from '../workspace/queries/symbols';
import { symbolOccurrenceAt } from './cursor';
import { keyUsesAt } from './translation/references';

/** The places that use the name at a cursor, and if asked those that define it. */
export function usesAt(mod: Mod, path: string, offset: number, withDefinitions: boolean): Location[] {
  const locations = symbolUsesAt(mod, path, offset, withDefinitions) ?? keyUsesAt(mod, path, offset, withDefinitions);
  return distinctLocations(locations).sort((a, b) => compareText(a.path, b.path) || a.start - b.start);
}

function symbolUsesAt(mod: Mod, path: string, offset: number, withDefinitions: boolean): Location[] | undefined {
  const occurrence = symbolOccurrenceAt(mod, path, offset);
  if (!occurrence) return undefined;
  const { definitions, uses } = symbolOf(mod, occurrence);
  const defining = withDefinitions ? definitions.map(locationOfDefinition) : [];
  return [...defining.filter((location) => location !== undefined), ...uses.map((use) => use.occurrence)];
}
