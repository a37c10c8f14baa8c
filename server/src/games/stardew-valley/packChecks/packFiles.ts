import type { ModView } from '../../../mods/modView';
import type { KeyPattern } from '../../../symbols/pattern';
import { packFile } from '../symbols/packFile';

/** The files of the pack that a path may mean, with their whole paths. */
export function filesFitting(path: KeyPattern, mod: ModView): string[] {
  const files = mod.symbols.definitions(packFile).overlapping(path);
  return files.map(({ file }) => file).filter((file) => file !== undefined);
}
