// Chinese and Japanese keyboards give full-width forms of the game's marks, which the game takes for text.
// Source: Stardew Valley, Dialogue.cs, parseDialogueString.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { countOf, matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';

const MARKS = [
  // Source: Stardew Valley, Dialogue.cs, ReplacePlayerEnteredStrings, and LetterViewerMenu.cs, the constructors.
  { mark: '@', fullWidth: /＠/g, purpose: "the player's name" },
  { mark: '#', fullWidth: /＃/g, purpose: 'a break' },
  { mark: '$', fullWidth: /＄(?=[hsula]\b|\d+(#|$)|[a-z]+ )/g, purpose: 'a portrait or a command' },
];

/** A full-width sign may be meant, so it is reported only if the default text has more of the plain mark. */
export function fullWidthMarks(text: string, base: string, areMarksRead: () => boolean): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const { mark, fullWidth, purpose } of MARKS) {
    const matches = matchesIn(text, fullWidth);
    if (matches.length === 0 || countOf(mark, text) >= countOf(mark, base)) continue;
    const severity = areMarksRead() ? 'warning' : 'info';
    for (const match of matches) {
      const message = `The game takes only ${mark} for ${purpose}, so the player sees this full-width ${match[0]} as typed.`;
      diagnostics.push({ ...diagnosticAt(spanOfMatch(match), severity, 'bad-format', message), correction: mark });
    }
  }
  return diagnostics;
}
