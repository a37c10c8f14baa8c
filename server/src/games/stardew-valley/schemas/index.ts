import { type Asset, BoundNode } from '../../../schema/boundNode';
import { fieldOf, itemsOf } from '../../../syntax/tree';
import { unique } from '../../../text/collections';
import { pathFrom } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../../mods/modView';
import { entryPathOf, isApplied, isPatchFile } from '../contentPatcher/contentPack';
import { assetsLoadedFrom } from '../contentPatcher/loadedFiles';
import { hasOldFormat } from '../contentPatcher/oldFormat';
import { treeOf } from '../contentPatcher/packTree';
import { holesIn } from '../formats/tokenString';
import { fileFormat } from '../translation/langFile';
import { schemaOfAsset } from './assets';
import { customLocations } from './customLocations';
import { manifest, manifestReader } from './manifest';
import { PATCH_READER, valuesOfPatch } from './patches';
import { versionMarkerIn } from './versionMarker';

export function bindDataFile(file: SourceFile, mod: ModView): Asset | undefined {
  if (pathFrom(mod.layout.root, file.path).toLowerCase() === 'manifest.json') return bindManifest(file, mod);
  return isPatchFile(mod, file) ? bindPatches(file, mod) : bindLoadedFile(file, mod);
}

/** A file that a Load patch brings in is the asset itself. Its tokens are not replaced. */
function bindLoadedFile(file: SourceFile, owner: ModView): Asset | undefined {
  const schemas = assetsLoadedFrom(file.path, owner).map(schemaOfAsset);
  const known = unique(schemas.filter((schema) => schema !== undefined));
  if (known.length === 0) return undefined;
  const { root, error } = treeOf(file);
  if (!root) return undefined;
  const origin = { rejection: 'Content Patcher cannot load this file.', readsTextForms: true, fileFormat, file, owner };
  return { values: known.map((schema) => new BoundNode(root, schema, origin, 'The file')), shouldValidate: !error };
}

function bindManifest(file: SourceFile, owner: ModView): Asset | undefined {
  const { root, error } = treeOf(file);
  if (!root) return undefined;
  const origin = { ...manifestReader(versionMarkerIn(root, owner)), fileFormat, file, owner };
  return { values: [new BoundNode(root, manifest, origin, 'The manifest')], shouldValidate: !error };
}

function bindPatches(file: SourceFile, owner: ModView): Asset {
  const isOldFormat = hasOldFormat(owner);
  const shouldValidate = isApplied(owner, file.path);
  const { root, error } = treeOf(file);
  const origin = { ...PATCH_READER, holesIn: (text: string) => holesIn(text, owner), fileFormat, file, owner };
  const values = itemsOf(fieldOf(root, 'Changes')).flatMap((patch) => valuesOfPatch(patch, origin, isOldFormat));
  const locations = file.path === entryPathOf(owner) ? fieldOf(root, 'CustomLocations') : undefined;
  if (locations) values.push(new BoundNode(locations, customLocations, origin, '"CustomLocations"'));
  return { values, shouldValidate: shouldValidate && !error };
}
