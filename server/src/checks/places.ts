import { lineNumberAt } from '../text/lines';
import { pathFrom } from '../text/paths';
import type { Place } from '../text/span';
import type { Mod } from '../workspace/mod';

/** `line 12`, with the file if that is not the one at hand. */
export function describePlace(mod: Mod, place: Place, from: string): string {
  const file = mod.read(place.path);
  const line = `line ${file ? lineNumberAt(file, place.start) : 1}`;
  return place.path === from ? line : `${line} of ${pathFrom(mod.layout.root, place.path)}`;
}
