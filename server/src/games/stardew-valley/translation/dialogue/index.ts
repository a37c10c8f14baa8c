// Checks the marks that the game reads in dialogue. Whether a text is dialogue at all is our own heuristic: it has a
// well-formed break, its default text has one, or a patch puts it where characters speak.

import type { Diagnostic } from '../../../../text/diagnostic';
import { lazy } from '../../../../text/memo';
import { overlaps } from '../../../../text/span';
import type { TextInContext } from '../../../translationRules';
import { type TextUse, usesAmong } from '../../contentPatcher/textUse';
import { mistypedBreaks } from './breaks';
import { changedCommands } from './changedCommands';
import { brokenCommands } from './commands';
import { fullWidthMarks } from './fullWidth';
import { maskInserts } from './masking';
import { mistypedPortraits } from './portraits';

const VALID_BREAK = /#\$[be]#/;

export function checkDialogue({ text, base = '', references }: TextInContext): Diagnostic[] {
  const masked = maskInserts(text);
  const hasUse = (use: TextUse): boolean => usesAmong(references()).includes(use);
  const isDialogue = lazy(() => VALID_BREAK.test(text) || VALID_BREAK.test(base) || hasUse('dialogue'));

  return withoutOverlaps([
    mistypedMarks(masked, isDialogue),
    fullWidthMarks(text, base, () => isDialogue() || hasUse('letter')),
    changedCommands(text, base),
  ]);
}

/** The faults that show in one text alone, be it in a lang file or in a patch. */
export function mistypedMarks(masked: string, isDialogue: () => boolean): Diagnostic[] {
  return withoutOverlaps([
    mistypedBreaks(masked, isDialogue),
    brokenCommands(masked, isDialogue),
    mistypedPortraits(masked, isDialogue),
  ]);
}

/** One mistake can trip several checks, and only the first of them reports it. */
function withoutOverlaps(foundByCheck: readonly (readonly Diagnostic[])[]): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const found of foundByCheck) {
    const fresh = found.filter((diagnostic) => !diagnostics.some((known) => overlaps(known, diagnostic)));
    for (const diagnostic of fresh) diagnostics.push(diagnostic);
  }
  return diagnostics;
}
