import { locationOfDefinition } from '../symbols/occurrence';
import { type Location, type Span, spanOnly } from '../text/span';
import type { Mod } from '../workspace/mod';
import { definitionsMeantAt, occurrenceAt } from '../workspace/queries/symbols';
import { keyDefinitionsAt } from './translation/definition';

export interface Definitions {
  readonly origin: Span;
  readonly targets: readonly Location[];
}

export function definitionsAt(mod: Mod, path: string, offset: number): Definitions | undefined {
  const ofKey = keyDefinitionsAt(mod, path, offset);
  if (ofKey && ofKey.targets.length > 0) return ofKey;

  const occurrence = occurrenceAt(mod, path, offset);
  if (!occurrence) return ofKey;
  const definitions = definitionsMeantAt(mod, occurrence);
  const targets = definitions.map(locationOfDefinition).filter((location) => location !== undefined);
  return { origin: spanOnly(occurrence), targets };
}
