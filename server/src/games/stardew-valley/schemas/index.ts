import { query } from '../../../db/query';
import { type Asset, BoundNode } from '../../../schema/boundNode';
import { fieldOf, itemsOf } from '../../../syntax/tree';
import { pathFrom } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../modView';
import { appliedFilesOf, entryFileOf, isForContentPatcher } from '../contentPatcher/contentPack';
import { hasOldFormat } from '../contentPatcher/oldFormat';
import { fileFormat } from '../translation/langFile';
import { manifest, manifestReader } from './manifest';
import { PATCH_READER, valuesOfPatch } from './patches';
import { versionMarkerIn } from './versionMarker';

const MAY_HAVE_VALUES = /FromFile|Data[\\/]+(?!Events|Mail|Festivals)/i;

export function assetReader(owner: ModView): (file: SourceFile) => Asset | undefined {
  const applied = query(() => appliedFilesOf(owner));
  return (file) => readAsset(file, owner, () => applied().has(file));
}

function readAsset(file: SourceFile, owner: ModView, isApplied: () => boolean): Asset | undefined {
  const isManifest = pathFrom(owner.layout.root, file.path).toLowerCase() === 'manifest.json';
  if (!isManifest && !(MAY_HAVE_VALUES.test(file.text) && isForContentPatcher(owner))) return undefined;
  const { root, error } = fileFormat.parse(file.text);
  if (!root) return undefined;

  const reader = isManifest ? manifestReader(versionMarkerIn(root, owner)) : PATCH_READER;
  const origin = { ...reader, fileFormat, file, owner };
  const entryFile = entryFileOf(owner);
  const isOldFormat = entryFile !== undefined && hasOldFormat(entryFile);
  const values = isManifest
    ? [new BoundNode(root, manifest, origin, 'The manifest')]
    : itemsOf(fieldOf(root, 'Changes')).flatMap((patch) => valuesOfPatch(patch, origin, isOldFormat));
  return { values, shouldValidate: () => !error && (isManifest || isApplied()) };
}
