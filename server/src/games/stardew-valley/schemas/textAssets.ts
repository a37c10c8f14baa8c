// The assets whose entries are texts, many of them in a small language of their own.

import { map, type Schema } from '../../../schema/schema';
import type { KeyPattern } from '../../../symbols/pattern';

export const TEXT_ASSETS: Record<string, Schema> = {
  'Data/Mail': map('Letters.', { type: 'string' }),
};

/** The folders that have one asset for each villager or location. `name` is the rest of the asset's name. */
export const TEXT_ASSET_FOLDERS: Record<string, (name: KeyPattern) => Schema> = {
  Strings: () => map('Texts that code and data name by key.', { type: 'string' }),
};
