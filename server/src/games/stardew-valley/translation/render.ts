import type { Entry } from '../../../translation/entry';
import type { TextRun } from '../../translationRules';

/** The text for a male farmer when `variant` is 0, a female one for 1, and otherwise for any other. */
export function render({ value }: Entry, variant: number): TextRun[] {
  const text = (value ?? '').replace(/\$\{(?!\{[^{])(.*?)\}\$/gs, (_, block: string) => {
    const forms = block.split(block.includes('¦') ? '¦' : '^');
    return forms[Math.min(variant, 2)] ?? forms[0] ?? '';
  });
  // Portraits are not text, and each box of dialogue starts anew.
  return [{ text: text.replace(/\$([hsula]|neutral|\d+)(?=#|$)/g, '').replace(/#\$[be]#/g, '\n') }];
}
