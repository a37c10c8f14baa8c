// What comes of a text that cannot be filled in.

import type { Consequence } from '../../../translationRules';

/** Source: tModLoader, LocalizedText.TML.cs, Format. */
export const THROWS: Consequence = { severity: 'error', effect: 'the game throws an exception' };

/** A NetworkText catches the exception. Source: Terraria, NetworkText.cs, ToString. */
export const SHOWS_EMPTY_LINE: Consequence = { severity: 'warning', effect: 'the player sees an empty line' };

export const LIKELY_THROWS: Consequence = {
  severity: 'warning',
  effect: 'the game throws an exception, unless the code passes more than English uses',
};

/** The game formats a text only if it is given values. Source: Terraria, LanguageManager.cs, GetTextValue. */
export const SHOWS_AS_TYPED: Consequence = { severity: 'warning', effect: 'the player sees it as typed' };
