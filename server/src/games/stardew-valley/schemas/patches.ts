// The fields of a patch. Source: Content Patcher, PatchConfig.cs.

import { BoundNode, type Origin } from '../../../schema/boundNode';
import { type Format, listOf } from '../../../schema/formats';
import { text } from '../../../schema/schema';
import { fieldOf, type Node, stringOf } from '../../../syntax/tree';
import { asksForFile } from '../contentPatcher/tokenSites';
import { isContent, referToFileOfPatch } from '../symbols/packFile';
import { bindEdits } from './editData';

export const PATCH_READER = { rejection: 'Content Patcher skips this entry.', token: /\{\{/, roundsFractions: true };

const fileOfPatch: Format = (path, out, field) => {
  const isOptional = asksForFile(field.node.parent?.parent);
  referToFileOfPatch(path, out, field, { effect: 'this patch is not applied', isOptional, suits: isContent });
};

const FROM_FILE = text("The file to use, from the pack's own folder.", { format: listOf(',', fileOfPatch) });

export function valuesOfPatch(patch: Node, origin: Origin, isOldFormat: boolean): BoundNode[] {
  const fromFile = fieldOf(patch, 'FromFile');
  const bound = fromFile ? [new BoundNode(fromFile, FROM_FILE, origin, '"FromFile"')] : [];
  const isEditData = stringOf(fieldOf(patch, 'Action'))?.trim().toLowerCase() === 'editdata';
  return isEditData ? [...bound, ...bindEdits(patch, origin, isOldFormat)] : bound;
}
