import { type Asset, Value } from '../../../assets/value';
import { fieldOf, itemsOf } from '../../../syntax/tree';
import { lazy } from '../../../text/memo';
import { pathFrom } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../game';
import { appliedFilesOf, entryFileOf, isForContentPatcher } from '../contentPatcher/contentPack';
import { hasOldFormat } from '../contentPatcher/oldFormat';
import { notation } from '../langFile';
import { manifest, manifestReader } from './manifest';
import { PATCH_READER, valuesOfPatch } from './patches';
import { versionMarkerIn } from './versionMarker';

const MAY_HAVE_VALUES = /FromFile|Data[\\/]+(?!Events|Mail|Festivals)/i;

export function assetReader(home: ModView): (file: SourceFile) => Asset | undefined {
  const applied = lazy(() => appliedFilesOf(home));
  return (file) => readAsset(file, home, () => applied().has(file));
}

function readAsset(file: SourceFile, home: ModView, isApplied: () => boolean): Asset | undefined {
  const isManifest = pathFrom(home.layout.root, file.path).toLowerCase() === 'manifest.json';
  if (!isManifest && !(MAY_HAVE_VALUES.test(file.text) && isForContentPatcher(home))) return undefined;
  const { root, error } = notation.parse(file.text);
  if (!root) return undefined;

  const reader = isManifest ? manifestReader(versionMarkerIn(root, home)) : PATCH_READER;
  const origin = { ...reader, notation, file, home };
  const entryFile = entryFileOf(home);
  const isOldFormat = entryFile !== undefined && hasOldFormat(entryFile);
  const values = isManifest
    ? [new Value(root, manifest, origin, 'The manifest')]
    : itemsOf(fieldOf(root, 'Changes')).flatMap((patch) => valuesOfPatch(patch, origin, isOldFormat));
  return { values, isJudged: () => !error && (isManifest || isApplied()) };
}
