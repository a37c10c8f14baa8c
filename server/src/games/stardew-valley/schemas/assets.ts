// The game's assets that hold data, by name. Source: Stardew Valley, DataLoader.cs.

import type { Schema } from '../../../schema/schema';
import { type KeyPattern, mapPattern } from '../../../symbols/pattern';
import { lazy } from '../../../text/memo';
import { MODEL_ASSETS } from './models';
import { TEXT_ASSETS, TEXT_ASSET_FOLDERS } from './textAssets';

const assetsByName = lazy(() => {
  const assets = new Map<string, () => Schema>();
  for (const [name, build] of Object.entries(MODEL_ASSETS)) assets.set(name.toLowerCase(), lazy(build));
  for (const [name, schema] of Object.entries(TEXT_ASSETS)) assets.set(name.toLowerCase(), () => schema);
  return assets;
});

/** Asset names ignore letter case and the kind of slash. Source: SMAPI, AssetName.cs. */
export function schemaOfAsset(written: KeyPattern): Schema | undefined {
  const [head, ...rest] = mapPattern(written, (part) => part.replace(/[\\/]+/g, '/'));
  const lowerHead = head.toLowerCase();
  const ofName = rest.length === 0 ? assetsByName().get(lowerHead.replace(/\.xnb$/, '')) : undefined;
  if (ofName) return ofName();

  for (const [folder, schemaFor] of Object.entries(TEXT_ASSET_FOLDERS)) {
    if (lowerHead.startsWith(`${folder.toLowerCase()}/`)) return schemaFor([head.slice(folder.length + 1), ...rest]);
  }
  return undefined;
}
