// The targets of a pack's patches, one by one. Source: Content Patcher, PatchLoader.cs, SplitPatches.

import { queryByKey, queryByObject } from '../../../db/query';
import type { ModView } from '../../../mods/modView';
import { NameIndex } from '../../../symbols/nameIndex';
import type { KeyPattern } from '../../../symbols/pattern';
import { appliedPathsOf, patchFileOf } from '../contentPatcher/contentPack';
import { patternIn } from '../contentPatcher/loadedFiles';
import type { Patch } from '../contentPatcher/patch';
import { normalizeAssetName } from '../symbols/asset';

export interface Target {
  /** With the known tokens filled in. */
  readonly name: KeyPattern;
  readonly written: string;
  readonly patch: Patch;
  /** Of the file that has the patch. */
  readonly path: string;
}

const targetsByFile = queryByObject((mod: ModView) =>
  queryByKey((path: string): Target[] => {
    const file = mod.read(path);
    const targets: Target[] = [];
    for (const patch of file ? patchFileOf(mod, file).patches : []) {
      const seen = new Set(['']);
      for (const written of patch.writtenTargets) {
        if (!seen.has(written.toLowerCase())) targets.push({ name: patternIn(written, mod), written, patch, path });
        seen.add(written.toLowerCase());
      }
    }
    return targets;
  }),
);

export const targetsIn = (path: string, mod: ModView): readonly Target[] => targetsByFile(mod)(path);

/** Undefined for a file without a Load. */
const loadsByFile = queryByObject((mod: ModView) =>
  queryByKey((path: string): NameIndex<Target> | undefined => {
    const loads = targetsIn(path, mod).filter(({ patch }) => patch.action === 'load');
    return loads.length === 0 ? undefined : new NameIndex(loads, normalizeAssetName);
  }),
);

/** What the pack loads under any condition. An edit of a file without a Load leaves it as it is. */
export const loadsOf = queryByObject((mod: ModView) => {
  const ofFiles = appliedPathsOf(mod).map(loadsByFile(mod));
  return NameIndex.join(
    ofFiles.filter((loads) => loads !== undefined),
    normalizeAssetName,
  );
});
