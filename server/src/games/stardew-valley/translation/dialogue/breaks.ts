// Dialogue is split into segments at #, and a segment is a break only if it is $b or $e.
// Source: Stardew Valley, Dialogue.cs, parseDialogueString.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';
import { quoted } from '../../../../text/wording';
import { endsSegment, startsSegment } from './masking';

/** Each shape has the break's letter as its only group. */
const BREAK_SHAPES = [
  // $#b#, #$#b#
  /[#＃]?[$＄][#＃]([be])[#＃]/,
  // #$b$ before a word
  /#\$([be])\$(?=[a-z]{2})/,
  // #$b#, and the same with a # left out, a space put in or a full-width sign
  /(?:[#＃]\s?)?[$＄]([be])(?:\s?[#＃])?/,
  // #b#, #b$#, #$ b#, #&b#, #Sb#
  /[#＃](?:[$＄] |[&%S])?([be])[$＄]?[#＃]/,
];
const BREAK = new RegExp(BREAK_SHAPES.map(({ source }) => source).join('|'), 'gi');

export function mistypedBreaks(masked: string, isDialogue: () => boolean): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const match of matchesIn(masked, BREAK)) {
    const [typed] = match;
    if (isWorkingBreak(masked, match) || isStartOfWord(masked, match)) continue;
    const isUnmistakable = /[$＄]/.test(typed) && /[#＃]/.test(typed);
    if (!isUnmistakable && !isDialogue()) continue;

    const letter = match.slice(1).join('');
    const correction = `#$${letter.toLowerCase()}#`;
    const message = `${consequenceOf(masked, match)} Write ${correction}.`;
    diagnostics.push({ ...diagnosticAt(spanOfMatch(match), 'warning', 'bad-format', message), correction });
  }
  return diagnostics;
}

function consequenceOf(masked: string, { 0: typed, index }: RegExpExecArray): string {
  const takesWords = /^#\$[be]$/.test(typed) && masked[index + typed.length] === ' ';
  if (takesWords) return `The game drops the words that follow ${typed}, up to the next #.`;

  const problem = `The game does not take ${quoted(typed)} for a break`;
  // Segments of one character are skipped, which leaves a lone #.
  if (/^#(\$#)?[be]#$/i.test(typed)) return `${problem}, so the conversation ends here.`;
  return `${problem}, so the player sees a part of it as text.`;
}

function isWorkingBreak(masked: string, { 0: typed, index }: RegExpExecArray): boolean {
  // A segment of one letter is skipped, and a lone # ends the conversation as $e does.
  if (/^#e#$/i.test(typed)) return true;
  const dollarAt = typed.search(/\$[be]/);
  if (dollarAt < 0) return false;
  const start = index + dollarAt;
  return startsSegment(masked, start) && endsSegment(masked, start + '$b'.length);
}

/** Whether the match only begins a word, as in `$each`, with no # to say that a break was meant. */
function isStartOfWord(masked: string, { 0: typed, index }: RegExpExecArray): boolean {
  return !/[#＃]/.test(typed) && /[a-z]/.test(masked.charAt(index + typed.length));
}
