// How a string that is moved out of the code is looked up. Source: vsapi, Lang.cs, Get.

import type { ExtractionRules } from '../../extractionRules';
import { positionalCall, positionalExtraction } from '../../shared/positionalExtraction';
import { SEPARATOR } from '../translation/langFile';

const LANG_CLASS = {
  name: 'Lang',
  namespace: 'Vintagestory.API.Config',
  siblings: [
    'Dimensions',
    'EnumGameBranch',
    'EnumReleaseType',
    'FoodSpoilageCalcDelegate',
    'GamePaths',
    'GameVersion',
    'GlobalConstants',
    'ITranslationService',
    'OS',
    'RuntimeEnv',
    'TranslationService',
  ],
};

export const extraction: ExtractionRules = {
  // The game formats a text even when it is given no values.
  ...positionalExtraction(true),
  keyFrom: (groups) => groups.flat().join(SEPARATOR).toLowerCase(),
  callOf: (key, holes) => ({ owner: LANG_CLASS, source: positionalCall('Get', key, holes) }),
};
