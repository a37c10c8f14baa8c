import type { Occurrence } from '../server/src/symbols/occurrence';
import type { Mod } from '../server/src/workspace/mod';

/** The tokens, ids and paths in a mod's data files, file by file. */
export function namesIn(mod: Mod): Occurrence[] {
  return mod.layout.dataFiles.flatMap((path) => mod.symbols.inFile(path).occurrences);
}
