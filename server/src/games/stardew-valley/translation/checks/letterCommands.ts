// The commands of a letter whose text stands in a lang file.
// Source: Stardew Valley, LetterViewerMenu.cs, HandleItemCommand and HandleActionCommand.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { quoted } from '../../../../text/wording';
import type { TextInContext } from '../../../translationRules';

/** The group is what ends the command: its closing mark, the title of the letter, or the end of the text. */
const COMMAND = /%(?:item|action) .*?(%%|\[#\]|$)/gs;

const isClosed = (command: RegExpExecArray): boolean => command[1] === '%%';

export function checkLetterCommands({ text, base = '' }: TextInContext): Diagnostic[] {
  if (!text.includes('%') && !base.includes('%')) return [];
  const commands = matchesIn(text, COMMAND);
  const baseCommands = matchesIn(base, COMMAND).filter(isClosed);

  // The patch may close a command that runs to the end of the text, unless the default text does so itself.
  const lacksOne = commands.filter(isClosed).length < baseCommands.length;
  const unclosed = commands.find((command) => command[1] === '[#]' || (lacksOne && !isClosed(command)));
  if (unclosed) {
    const span = { start: unclosed.index, end: text.indexOf(' ', unclosed.index) };
    const message = 'This command is not closed with %%, so it does nothing and the player sees it as text.';
    return [diagnosticAt(span, 'warning', 'bad-format', message)];
  }

  const [omitted] = baseCommands;
  if (!omitted || commands.length > 0) return [];
  const message = `This leaves out ${quoted(omitted[0])} of the default text, so these players do not get what it gives.`;
  return [diagnosticAt({ start: 0, end: text.length }, 'warning', 'placeholder-mismatch', message)];
}
