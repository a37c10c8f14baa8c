// A pack that was written before Stardew Valley 1.6 edits some assets as the texts with slashes that they were then.
// Content Patcher converts those edits.
// Source: Content Patcher, Migration_2_0.ForLocations.cs and Migration_2_0.ForWeapons.cs, TryApplyEditPatch.

import { queryByObject } from '../../../db/query';
import { fieldOf } from '../../../syntax/tree';
import type { ModView } from '../../../mods/modView';
import { entryFileOf } from './contentPack';
import { treeOf } from './packTree';

export const hasOldFormat = queryByObject((mod: ModView): boolean => {
  const entryFile = entryFileOf(mod);
  const format = entryFile && fieldOf(treeOf(entryFile).root, 'Format');
  return /^\s*1\./.test(String(format?.value));
});
