// Commands that the game cannot run as they are typed. Each command fills a whole segment of the dialogue.
// Source: Stardew Valley, Dialogue.cs, parseDialogueString.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';
import { startsSegment, UNKNOWN } from './masking';

/** A command in any place and letter case. `$1` is left out, since it is a portrait too. */
const COMMAND_AS_TYPED = /(?<!\$)\$(q|r|p|d|c|t|v|y|query|action) ([^#|"$]*)/gi;

const SHOWS_DOTS = 'The game cannot read this dialogue and shows "..." in its place.';

/** The form of each command's arguments. With any other form, the game's parser throws an exception. */
const ARGUMENT_RULES = new Map([
  [
    'r',
    {
      form: /^ *\S+ +[+-]?\d+ +\S/,
      advice: 'Write $r, the id of the answer, a whole number of friendship points and the key of the reply.',
    },
  ],
  ['c', { form: /^ *[+-]?(\d[\d,]*\.?\d*|\.\d+)(e[+-]?\d+)?(\s|$)/i, advice: 'Write a chance such as $c 0.5.' }],
]);

export function brokenCommands(masked: string, isDialogue: () => boolean): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const match of matchesIn(masked, COMMAND_AS_TYPED)) {
    const problem = problemWith(masked, match);
    if (problem && isDialogue()) diagnostics.push(diagnosticAt(spanOfMatch(match), 'warning', 'bad-format', problem));
  }
  return diagnostics;
}

function problemWith(masked: string, match: RegExpExecArray): string | undefined {
  const [, name = '', args = ''] = match;
  if (name !== name.toLowerCase()) {
    return `Commands are in lower case, so the player sees this as text. Write $${name.toLowerCase()}.`;
  }
  if (!startsSegment(masked, match.index)) {
    return `The game runs $${name} only directly after a #, so the player sees this as text.`;
  }
  const rule = ARGUMENT_RULES.get(name);
  if (!rule || args.includes(UNKNOWN) || rule.form.test(args)) return undefined;
  return `${SHOWS_DOTS} ${rule.advice}`;
}
