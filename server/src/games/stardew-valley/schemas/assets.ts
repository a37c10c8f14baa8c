// The game's assets that hold data, by name. Source: Stardew Valley, DataLoader.cs.

import { map, type Schema } from '../../../schema/schema';
import { type KeyPattern, mapPattern } from '../../../symbols/pattern';
import { audioCue } from './models/audio';
import { building } from './models/buildings';
import { ASSETS_WITH_ITEMS } from './models/spawning';
import { TEXT_ASSETS, TEXT_ASSET_FOLDERS } from './textAssets';
import { tool } from './models/tools';

const MODEL_ASSETS: Record<string, Schema> = {
  'Data/Buildings': map('', building),
  'Data/Tools': map('', tool),
  'Data/AudioChanges': map('', audioCue),
  ...ASSETS_WITH_ITEMS,
};

const BY_NAME = new Map(
  Object.entries({ ...MODEL_ASSETS, ...TEXT_ASSETS }).map(([name, schema]) => [name.toLowerCase(), schema]),
);

/** Asset names ignore letter case and the kind of slash. Source: SMAPI, AssetName.cs. */
export function schemaOfAsset(written: KeyPattern): Schema | undefined {
  const [head, ...rest] = mapPattern(written, (part) => part.replace(/[\\/]+/g, '/'));
  const lowerHead = head.toLowerCase();
  const ofName = rest.length === 0 ? BY_NAME.get(lowerHead.replace(/\.xnb$/, '')) : undefined;
  if (ofName) return ofName;

  for (const [folder, schemaFor] of Object.entries(TEXT_ASSET_FOLDERS)) {
    if (lowerHead.startsWith(`${folder.toLowerCase()}/`)) return schemaFor([head.slice(folder.length + 1), ...rest]);
  }
  return undefined;
}
