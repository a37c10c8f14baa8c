// Code that the projects of several mods compile, such as a shared project.

import { append, NONE } from '../text/collections';
import type { Mod } from './mod';

/** For each mod: the mods that were found with it, by the files that they compile. */
const compilers = new WeakMap<Mod, ReadonlyMap<string, readonly Mod[]>>();

export function noteSharedCode(mods: readonly Mod[]): void {
  if (mods.length < 2) return;
  const byFile = new Map<string, Mod[]>();
  for (const mod of mods) {
    for (const path of mod.layout.codeFiles) append(byFile, path, mod);
    compilers.set(mod, byFile);
  }
}

export function othersCompiling(mod: Mod, path: string): readonly Mod[] {
  const all = compilers.get(mod)?.get(path) ?? NONE;
  return all.filter((other) => other !== mod);
}
