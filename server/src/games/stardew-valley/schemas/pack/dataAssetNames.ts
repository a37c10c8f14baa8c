import { lazy } from '../../../../text/memo';
import { MODEL_ASSETS } from '../models';
import { TEXT_ASSETS } from '../textAssets';

/** The game's data assets that have one fixed name. */
export const dataAssetNames = lazy((): string[] => [...Object.keys(MODEL_ASSETS), ...Object.keys(TEXT_ASSETS)]);
