// What the game does with a text that a patch puts into one of its assets.
// The lists of assets are our own, and an asset that they lack is checked less strictly.

import type { Reference } from '../../../translation/reference';
import type { ScriptPlace } from './scriptPlace';

export type TextUse = 'dialogue' | 'letter' | 'other';

/** An `{{i18n}}` token in a patch that is applied. */
export interface PatchReference extends Reference {
  readonly textUse: TextUse;
  /** The assets that the patch edits. */
  readonly targets: readonly string[];
  /** How many slashes its string has outside of tokens. */
  readonly slashCount: number;
  readonly scriptPlace: ScriptPlace | undefined;
}

const DIALOGUE_ASSET = /^(characters\/dialogue\/|strings\/schedules\/|data\/(engagementdialogue|npcgifttastes)$)/;
const SCRIPT_ASSET = /^data\/(events|festivals)\//;

/**
 * These event commands show their quoted argument as dialogue.
 * Source: Stardew Valley, Event.cs, Speak, SplitSpeak and End.
 */
const SPEAKING_COMMAND = /\b(speak|splitSpeak|end dialogue(WarpOut)?) +\S+ +$/i;
const MAX_COMMAND_LENGTH = 100;

/** Tells what the game does with the text at an offset of a string, in a patch of the assets `targets`. */
export function textUseAt(targets: readonly string[], text: string, offset: number): TextUse {
  if (targets.some((target) => DIALOGUE_ASSET.test(target))) return 'dialogue';
  if (targets.includes('data/mail')) return 'letter';
  if (!targets.some((target) => SCRIPT_ASSET.test(target))) return 'other';

  const quoteAt = text.lastIndexOf('"', offset);
  if (quoteAt < 0) return 'other';
  const command = text.slice(Math.max(0, quoteAt - MAX_COMMAND_LENGTH), quoteAt);
  return SPEAKING_COMMAND.test(command) ? 'dialogue' : 'other';
}

export const isPatchReference = (reference: Reference): reference is PatchReference => 'textUse' in reference;

/** The uses that patches make of a text. Empty if no patch looks it up. */
export const usesAmong = (references: readonly Reference[]): TextUse[] =>
  references.filter(isPatchReference).map(({ textUse }) => textUse);

/** The places in scripts at which patches put a text. */
export function scriptPlacesAmong(references: readonly Reference[]): ScriptPlace[] {
  const places = references.filter(isPatchReference).map(({ scriptPlace }) => scriptPlace);
  return places.filter((place) => place !== undefined);
}
