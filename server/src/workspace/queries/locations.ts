import { lineNumberAt } from '../../text/lines';
import { isWithin, nameOf, pathFrom } from '../../text/paths';
import type { Location } from '../../text/span';
import type { Mod } from '../mod';

/** Describes a location as `line 12`, and adds its file unless that is the file `from`. */
export function describeLocation(mod: Mod, { path, start }: Location, from?: string): string {
  const file = mod.read(path);
  const lineNumber = file ? lineNumberAt(file, start) : 1;
  if (path === from) return `line ${lineNumber}`;
  const { root } = mod.layout;
  const name = isWithin(root, path) ? pathFrom(root, path) : nameOf(path);
  return `line ${lineNumber} of ${name}`;
}
