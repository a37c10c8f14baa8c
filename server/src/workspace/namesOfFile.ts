import type { SymbolKind } from '../games/symbolKind';
import { NameIndex } from '../symbols/nameIndex';
import type { Definition, Occurrence } from '../symbols/occurrence';
import { append } from '../text/collections';

/** The names of one file, by the id of their kind. A kind that the file does not have is left out. */
export interface FileNames {
  readonly definitions: ReadonlyMap<string, NameIndex<Definition>>;
  /** Mentions are among them. */
  readonly references: ReadonlyMap<string, NameIndex<Occurrence>>;
}

export function normalizerOf(kind: SymbolKind): (name: string) => string {
  return (name) => kind.normalize(name);
}

export function indexNames(occurrences: readonly Occurrence[], kinds: readonly SymbolKind[]): FileNames {
  const definitions = new Map<string, Definition[]>();
  const references = new Map<string, Occurrence[]>();
  for (const occurrence of occurrences) {
    const { kind, role, name, group, detail } = occurrence;
    if (role === 'definition') append(definitions, kind, { name, group, detail, occurrence });
    else append(references, kind, occurrence);
  }
  return { definitions: indexEach(definitions, kinds), references: indexEach(references, kinds) };
}

function indexEach<Item extends Pick<Occurrence, 'name'>>(
  byKind: ReadonlyMap<string, readonly Item[]>,
  kinds: readonly SymbolKind[],
): Map<string, NameIndex<Item>> {
  const indexes = new Map<string, NameIndex<Item>>();
  for (const kind of kinds) {
    const items = byKind.get(kind.id);
    if (items) indexes.set(kind.id, new NameIndex(items, normalizerOf(kind)));
  }
  return indexes;
}
