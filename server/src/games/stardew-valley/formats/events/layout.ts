// A script with one command on each line, or all on one. The game trims each command, so both run alike.
// Source: Stardew Valley, Event.cs, ParseCommands.

import type { BoundNode } from '../../../../schema/boundNode';
import type { Rewrite } from '../../../../schema/schema';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { replaceSpan, type TextEdit } from '../../../../text/edit';
import { indentAt, lineBreakOf } from '../../../../text/lines';
import { matchesIn } from '../../../../text/matches';
import { type Span, spanOfMatch, textOf } from '../../../../text/span';
import { spansOutsideQuotes } from '../arguments';
import { withInsertsMasked } from './inserts';
import { fieldsOf } from './quotes';

export function layoutsOf(value: BoundNode): Rewrite[] {
  if (value.node.type !== 'string' || value.node.isUnclosed) return [];
  const script = withInsertsMasked(value.embedded(value.node));
  // With a quote missing, the commands are not where the author means them to be.
  if (fieldsOf(script).some(({ loneQuote }) => loneQuote)) return [];

  const commands = spansOutsideQuotes(script.text, '/');
  const rewrites = [
    { title: 'Put each command on a line of its own', edits: breakLines(script, commands, value) },
    { title: 'Put all commands on one line', edits: joinLines(script, commands) },
  ];
  return rewrites.filter(({ edits }) => edits.length > 0);
}

function breakLines(
  script: EmbeddedText,
  commands: readonly Span[],
  { node, nameNode, origin }: BoundNode,
): TextEdit[] {
  const { text } = origin.file;
  const indent = indentAt(text, (nameNode ?? node).offset);
  const newLine = lineBreakOf(text) + indent + (indent.includes('\t') ? '\t' : '  ');

  const edits: TextEdit[] = [];
  for (const { start, end } of commands.slice(1)) {
    const length = script.text.slice(start, end).search(/[^ \t\r\n]/);
    if (length < 0) continue;
    const gap = script.locate({ start, end: start + length });
    if (!textOf(text, gap).includes('\n')) edits.push(replaceSpan(gap, newLine));
  }
  return edits;
}

/** The blanks at either end of a command. */
const MARGIN = /^[ \t\r\n]+|(?<![ \t\r\n])[ \t\r\n]+$/g;

function joinLines(script: EmbeddedText, commands: readonly Span[]): TextEdit[] {
  const edits: TextEdit[] = [];
  for (const { start, end } of commands) {
    const command = script.slice(start, end);
    for (const margin of matchesIn(command.text, MARGIN)) {
      if (margin[0].includes('\n')) edits.push(replaceSpan(command.locate(spanOfMatch(margin)), ''));
    }
  }
  return edits;
}
