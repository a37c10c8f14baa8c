// The assets that a pack loads. Their names ignore letter case and the kind of slash. Source: SMAPI, AssetName.cs.

import { idKind } from './idKind';

export function normalizeAssetName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\\/]+/g, '/')
    .replace(/\.xnb$/, '');
}

export const asset = idKind({ id: 'asset', title: 'asset', normalize: normalizeAssetName });
