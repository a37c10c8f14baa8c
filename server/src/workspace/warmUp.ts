import { outlineOf } from '../syntax/csharp/outline/outline';
import type { Mod } from './mod';

/** Does file by file what the first question about a mod would do in one go, so that a server can answer in between. */
export function* warmUp(mod: Mod): Generator<string> {
  for (const [path, kind] of mod.files) {
    const file = mod.read(path);
    if (file && kind === 'code') outlineOf(file);
    yield path;
  }
  // In such a game, any missing key leads to all references.
  for (const path of mod.game.registersKeys ? mod.files.keys() : []) {
    mod.referencesIn(path);
    yield path;
  }
}
