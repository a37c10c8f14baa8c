// Two commands with no slash between them. The game reads the second as more arguments of the first.

import type { Collector } from '../../../../symbols/collector';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { diagnosticAt } from '../../../../text/diagnostic';
import { editFile, replaceSpan } from '../../../../text/edit';
import type { Span } from '../../../../text/span';
import { quoted } from '../../../../text/wording';
import { type Argument, unclosedQuoteIn } from '../arguments';
import type { CommandLanguage, Invocation } from '../commands';

/** The last word of an argument, and what it touches: a quote, a number, a line break or nothing. */
const LAST_WORD = /(^|["\d\s])([A-Za-z]+)\s*$/;

/** Where the name of a second command stands in the line of the first. */
export function secondCommandIn<Context>(
  { line, args, extras, misfit }: Invocation<Context>,
  language: CommandLanguage<Context>,
): Span | undefined {
  for (const argument of args) {
    const isSpare = argument === misfit || extras.includes(argument);
    if (!isSpare && !argument.hasQuotes) continue;
    const word = lastWordOf(argument, line);
    if (word && language.find(line.text.slice(word.start, word.end))) return word;
  }
  return undefined;
}

function lastWordOf({ start, end }: Argument, line: EmbeddedText): Span | undefined {
  const written = line.text.slice(start, end);
  if (written.endsWith('"') || unclosedQuoteIn(written) !== undefined) return undefined;
  const match = LAST_WORD.exec(written);
  if (!match) return undefined;
  const [, touched = '', word = ''] = match;
  const wordStart = start + match.index + touched.length;
  return { start: wordStart, end: wordStart + word.length };
}

export function reportMissingSeparator(line: EmbeddedText, name: Span, separator: string, out: Collector): void {
  const second = line.slice(name.start, name.end);
  const message = `A ${separator} is missing before ${quoted(second.text)}, so the game takes it for a part of what stands before it.`;
  const endOfFirst = line.text.slice(0, name.start).trimEnd().length;
  const isOneSpace = line.text.slice(endOfFirst, name.start) === ' ';
  const gap = line.locate({ start: endOfFirst, end: isOneSpace ? name.start : endOfFirst });
  const changes = [editFile(gap.path, [replaceSpan(gap, line.encode(separator))])];
  const diagnostic = diagnosticAt(second.locate(), 'warning', 'script', message);
  out.diagnostics.push({ ...diagnostic, fixes: [{ title: `Insert ${separator}`, changes }] });
}

/** Runs `read`, and gives a function that takes back all that it has found. */
export function undoable<Result>(out: Collector, read: () => Result): [result: Result, undo: () => void] {
  const lists = [out.occurrences, out.diagnostics, out.words, out.calls];
  const lengths = lists.map(({ length }) => length);
  const undo = (): void => {
    for (const [index, list] of lists.entries()) list.length = lengths[index] ?? 0;
  };
  return [read(), undo];
}
