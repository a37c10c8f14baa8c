// The marks that the game reads in dialogue. The rules are those of its Dialogue.parseDialogueString.

import type { Diagnostic } from '../../../../text/diagnostic';
import { lazy } from '../../../../text/memo';
import { overlaps } from '../../../../text/span';
import type { TextInContext } from '../../../translationRules';
import { type TextUse, usesAmong } from '../../contentPatcher/textUse';
import { mistypedBreaks, mistypedPortraits } from './breaks';
import { brokenCommands, changedCommands } from './commands';
import { fullWidthMarks } from './fullWidth';
import { maskInserts } from './masking';

const SOUND_BREAK = /#\$[be]#/;

export function checkDialogue({ text, base = '', references }: TextInContext): Diagnostic[] {
  const masked = maskInserts(text);
  const hasUse = (use: TextUse): boolean => usesAmong(references()).includes(use);
  const isDialogue = lazy(() => SOUND_BREAK.test(text) || SOUND_BREAK.test(base) || hasUse('dialogue'));

  const diagnostics: Diagnostic[] = [];
  const addUnexplained = (found: readonly Diagnostic[]): void => {
    const fresh = found.filter((diagnostic) => !diagnostics.some((known) => overlaps(known, diagnostic)));
    for (const diagnostic of fresh) diagnostics.push(diagnostic);
  };
  addUnexplained(mistypedBreaks(masked, isDialogue));
  addUnexplained(brokenCommands(masked, isDialogue));
  addUnexplained(mistypedPortraits(masked, isDialogue));
  addUnexplained(fullWidthMarks(text, base, () => isDialogue() || hasUse('letter')));
  addUnexplained(changedCommands(text, base));
  return diagnostics;
}
