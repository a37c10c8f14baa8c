// The arguments of a command are ids and conditions rather than text, so a translation has to keep them.
// Source: Stardew Valley, Dialogue.cs, parseDialogueString.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import type { Span } from '../../../../text/span';
import { quoted } from '../../../../text/wording';

/** The first group is the command with its arguments, and the second its name. */
const COMMAND = /(?<=^|[#|"]) *(\$(q|r|p|d|c|1|t|v|query|action) [^#|"]*)/dg;

interface Command extends Span {
  readonly name: string;
  readonly text: string;
  /** The command in a form that is equal for all spellings that the game reads alike. */
  readonly meaning: string;
}

function commandsIn(dialogue: string): Command[] {
  return matchesIn(dialogue, COMMAND).map((match) => {
    const [start = 0, end = 0] = match.indices?.[1] ?? [];
    const words = dialogue.slice(start, end).trim().split(/ +/);
    return { start, end, name: match[2] ?? '', text: words.join(' '), meaning: meaningOf(words) };
  });
}

function meaningOf(words: readonly string[]): string {
  const [name, first = '', second = '', third = ''] = words;
  switch (name) {
    case '$c':
      return `${name} ${Number(first)}`;
    case '$d':
      return `${name} ${first.toLowerCase()}`;
    case '$r':
      return `${name} ${first} ${Number(second)} ${third}`;
    default:
      return words.join(' ');
  }
}

/** Reports where a translation has other commands than the text that it translates. */
export function changedCommands(text: string, base: string): Diagnostic[] {
  if (!base.includes('$')) return [];
  const commands = commandsIn(text);
  const baseCommands = commandsIn(base);
  const omitted = commandsOnlyIn(baseCommands, commands);

  const diagnostics: Diagnostic[] = [];
  for (const command of commandsOnlyIn(commands, baseCommands)) {
    const original = omitted.find(({ name }) => name === command.name);
    if (!original) continue;
    omitted.splice(omitted.indexOf(original), 1);
    const message = `The default text has ${quoted(original.text)}. With other ids or numbers, the conversation goes another way for this player.`;
    diagnostics.push(diagnosticAt(command, 'warning', 'placeholder-mismatch', message));
  }

  const [firstOmitted] = omitted;
  if (diagnostics.length > 0 || !firstOmitted) return diagnostics;
  const message = `This leaves out the command ${quoted(firstOmitted.text)} of the default text.`;
  return [diagnosticAt({ start: 0, end: text.length }, 'info', 'placeholder-mismatch', message)];
}

function commandsOnlyIn(commands: readonly Command[], others: readonly Command[]): Command[] {
  const known = new Set(others.map(({ meaning }) => meaning));
  return commands.filter(({ meaning }) => !known.has(meaning));
}
