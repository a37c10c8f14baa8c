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

/**
 * Reads one command, or several that lack the separator between them. Those are read as they were meant, so that the one
 * cause gives one diagnostic. Each is handed to `finish` before the next is read.
 */
export function readSeparately<Context>(
  source: EmbeddedText,
  { language, separator, context }: { language: CommandLanguage<Context>; separator: string; context: Context },
  out: Collector,
  finish: (invocation: Invocation<Context>) => void,
): void {
  let rest = source;
  for (;;) {
    const undo = checkpointOf(out);
    const whole = language.parse(rest, out, context);
    const second = whole.command && secondCommandIn(whole, language);
    if (!second) {
      finish(whole);
      return;
    }
    undo();
    const first = language.parse(whole.line.slice(0, second.start).trim(), out, context);
    if (first.isReported) {
      // It is not complete without that word, which therefore is an argument after all.
      undo();
      finish(language.parse(rest, out, context));
      return;
    }
    finish(first);
    reportMissingSeparator(whole.line, second, separator, out);
    rest = whole.line.slice(second.start);
  }
}

/** Where the name of a second command stands in the line of the first. */
function secondCommandIn<Context>(
  { command, line, args, extras, misfit }: Invocation<Context>,
  language: CommandLanguage<Context>,
): Span | undefined {
  const takesRest = command?.overloads[0].groups.at(-1)?.parameters[0]?.type.rest === 'written';
  if (takesRest) return undefined;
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

function reportMissingSeparator(line: EmbeddedText, name: Span, separator: string, out: Collector): void {
  const second = line.slice(name.start, name.end);
  const message = `A ${separator} is missing before ${quoted(second.text)}, so the game takes it for a part of what stands before it.`;
  const endOfFirst = line.text.slice(0, name.start).trimEnd().length;
  const isOneSpace = line.text.slice(endOfFirst, name.start) === ' ';
  const gap = line.locate({ start: endOfFirst, end: isOneSpace ? name.start : endOfFirst });
  const changes = [editFile(gap.path, [replaceSpan(gap, line.encode(separator))])];
  const diagnostic = diagnosticAt(second.locate(), 'warning', 'script', message);
  out.diagnostics.push({ ...diagnostic, fixes: [{ title: `Insert ${separator}`, changes }] });
}

/** Gives a function that takes back all that `out` is given from now on. */
function checkpointOf(out: Collector): () => void {
  const occurrences = out.occurrences.length;
  const diagnostics = out.diagnostics.length;
  const words = out.words.length;
  const calls = out.calls.length;
  return () => {
    out.occurrences.length = occurrences;
    out.diagnostics.length = diagnostics;
    out.words.length = words;
    out.calls.length = calls;
  };
}
