// The commands whose arguments are ids and conditions rather than text. Each fills a piece of the dialogue.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { type Span, spanOfMatch } from '../../../../text/span';
import { quoted } from '../../../../text/wording';
import { startsPiece, UNKNOWN } from './masking';

const COMMAND = /(?<=^|[#|"]) *(\$(q|r|p|d|c|1|t|v|query|action) [^#|"]*)/dg;

/** In any place and letter case. `$1` is left out, since it is a portrait too. */
const COMMAND_AS_TYPED = /(?<!\$)\$(q|r|p|d|c|t|v|y|query|action) ([^#|"$]*)/gi;

const SHOWS_DOTS = 'The game cannot read this dialogue and shows "..." in its place.';

/** The game, Dialogue.parseDialogueString: arguments in any other form throw. */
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
  if (name !== name.toLowerCase())
    return `Commands are in lower case, so the player sees this as text. Write $${name.toLowerCase()}.`;
  if (!startsPiece(masked, match.index))
    return `The game runs $${name} only directly after a #, so the player sees this as text.`;
  const rule = ARGUMENT_RULES.get(name);
  if (!rule || args.includes(UNKNOWN) || rule.form.test(args)) return undefined;
  return `${SHOWS_DOTS} ${rule.advice}`;
}

interface Command extends Span {
  readonly name: string;
  readonly text: string;
  /** The same for all spellings that the game reads alike. */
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

/** Where a translation has other commands than the text that it translates. */
export function changedCommands(text: string, base: string): Diagnostic[] {
  if (!base.includes('$')) return [];
  const ours = commandsIn(text);
  const theirs = commandsIn(base);
  const lost = commandsOnlyIn(theirs, ours);

  const diagnostics: Diagnostic[] = [];
  for (const command of commandsOnlyIn(ours, theirs)) {
    const original = lost.find(({ name }) => name === command.name);
    if (!original) continue;
    lost.splice(lost.indexOf(original), 1);
    const message = `The default text has ${quoted(original.text)}. With other ids or numbers, the conversation goes another way for this player.`;
    diagnostics.push(diagnosticAt(command, 'warning', 'placeholder-mismatch', message));
  }
  const [leftOut] = lost;
  if (diagnostics.length > 0 || !leftOut) return diagnostics;
  const message = `This leaves out the command ${quoted(leftOut.text)} of the default text.`;
  return [diagnosticAt({ start: 0, end: text.length }, 'info', 'placeholder-mismatch', message)];
}

function commandsOnlyIn(commands: readonly Command[], others: readonly Command[]): Command[] {
  const known = new Set(others.map(({ meaning }) => meaning));
  return commands.filter(({ meaning }) => !known.has(meaning));
}
