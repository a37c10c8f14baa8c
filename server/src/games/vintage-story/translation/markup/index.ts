// Checks the markup of the texts that the game draws as rich text.

import type { Diagnostic } from '../../../../text/diagnostic';
import type { TextInContext } from '../../../translationRules';
import { deadLinks } from './handbookLinks';
import { translatedHotkey, unknownHotkey } from './hotkeys';
import { isOnlyDrawnPlain, isRichText } from './richTexts';
import { checkStructure } from './structure';

export function checkMarkup(context: TextInContext): Diagnostic[] {
  if (!/[<>]/.test(context.text) || !isRichText(context)) return [];

  const diagnostics: Diagnostic[] = [];
  const { mistake, limit } = checkStructure(context);
  const first = mistake ?? translatedHotkey(context) ?? unknownHotkey(context);
  if (first) diagnostics.push(first);
  if (limit) diagnostics.push(limit);
  diagnostics.push(...deadLinks(context));

  // Where a text is drawn is asked last, because that takes a reading of all code.
  if (diagnostics.length === 0 || isOnlyDrawnPlain(context)) return [];
  return diagnostics;
}
