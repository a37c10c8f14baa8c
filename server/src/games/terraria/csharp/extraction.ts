// How a string in C# becomes a key and a lookup. The key's style is the game's convention, not a rule.

import type { ClassName, ExtractionRules } from '../../extractionRules';
import { positionalCall, positionalExtraction } from '../../shared/positionalExtraction';
import { SEPARATOR } from '../translation/langFile';

const LANGUAGE_CLASS: ClassName = {
  name: 'Language',
  namespace: 'Terraria.Localization',
  siblings: ['GameCulture', 'LanguageManager', 'LanguageSearchFilter', 'LocalizedText', 'NetworkText'],
};

export const extraction: ExtractionRules = {
  // The game formats a text only if it is given values. Source: Terraria, LanguageManager.cs, GetTextValue.
  ...positionalExtraction(false),
  keyFrom: (groups) => groups.map(toPascalCase).join(SEPARATOR),
  callOf: (key, holes) => ({ owner: LANGUAGE_CLASS, source: positionalCall('GetTextValue', key, holes) }),
};

function toPascalCase(words: readonly string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}
