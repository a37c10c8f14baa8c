import { lineNumberAt } from '../../text/lines';
import { isWithin, nameOf, pathFrom } from '../../text/paths';
import type { Location } from '../../text/span';
import type { Mod } from '../mod';

/** `line 12`, with the file if that is not the one at hand. */
export function describeLocation(mod: Mod, place: Location, from?: string): string {
  const file = mod.read(place.path);
  const line = `line ${file ? lineNumberAt(file, place.start) : 1}`;
  return place.path === from
    ? line
    : `${line} of ${isWithin(mod.layout.root, place.path) ? pathFrom(mod.layout.root, place.path) : nameOf(place.path)}`;
}
