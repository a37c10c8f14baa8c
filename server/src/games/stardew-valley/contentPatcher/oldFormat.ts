// A pack that was written before Stardew Valley 1.6 edits some assets as the texts with slashes that they were then.
// Content Patcher converts those edits.
// Source: Content Patcher, Migration_2_0.ForLocations.cs and Migration_2_0.ForWeapons.cs, TryApplyEditPatch.

import { fieldOf } from '../../../syntax/tree';
import { memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import { fileFormat } from '../translation/langFile';

/** The converted assets that have a schema here, in lower case. */
export const CONVERTED_ASSETS = ['data/locations', 'data/weapons'];

export const hasOldFormat = memoizeWeak((entryFile: SourceFile): boolean => {
  const format = fieldOf(fileFormat.parse(entryFile.text).root, 'Format');
  return /^\s*1\./.test(String(format?.value));
});
