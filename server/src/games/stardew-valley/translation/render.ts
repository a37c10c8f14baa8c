import type { Entry } from '../../../translation/entry';
import type { TextRun } from '../../translationRules';

/** In `${{cost}}`, the dollar sign stands before a token and opens no block. */
const GENDER_BLOCK = /\$\{(?!\{[^{])(.*?)\}\$/gs;
/** Source: Stardew Valley, Dialogue.cs, checkEmotions. */
const PORTRAIT = /\$([hsula]|neutral|\d+)(?=#|$)/g;
/** Each break starts a new box of dialogue. Source: Stardew Valley, Dialogue.cs, parseDialogueString. */
const BREAK = /#\$[be]#/g;

/** The text for a male farmer when `variant` is 0, a female one for 1, and otherwise for any other. */
export function render({ value }: Entry, variant: number): TextRun[] {
  const gendered = (value ?? '').replace(GENDER_BLOCK, (_, block: string) => formFor(variant, block));
  const text = gendered.replace(PORTRAIT, '').replace(BREAK, '\n');
  return [{ text }];
}

/** Source: Stardew Valley, Dialogue.cs, applyGenderSwitchBlocks. */
function formFor(variant: number, block: string): string {
  const separator = block.includes('¦') ? '¦' : '^';
  const forms = block.split(separator);
  return forms[Math.min(variant, 2)] ?? forms[0] ?? '';
}
