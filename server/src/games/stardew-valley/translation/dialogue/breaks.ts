// The game, Dialogue.parseDialogueString: dialogue is split at #, and a piece is a break only if it is $b or $e.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch } from '../../../../text/span';
import { quoted } from '../../../../text/wording';
import { endsPiece, startsPiece } from './masking';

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

/** A dollar sign and a letter that ends a piece, but is neither a portrait nor $b, $e or $k. */
const UNKNOWN_PORTRAIT = /(?<![$\\])\$(?![hsulabek])[\p{Script=Latin}\p{Script=Cyrillic}](?=#|$)/gu;

export function mistypedBreaks(masked: string, isDialogue: () => boolean): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const match of matchesIn(masked, BREAK)) {
    const [typed] = match;
    if (works(masked, match) || isStartOfWord(masked, match)) continue;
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
  // Pieces of one character are skipped, which leaves a lone #.
  const effect = /^#(\$#)?[be]#$/i.test(typed) ? 'the conversation ends here' : 'the player sees a part of it as text';
  return `The game does not take ${quoted(typed)} for a break, so ${effect}.`;
}

function works(masked: string, { 0: typed, index }: RegExpExecArray): boolean {
  // A piece of one letter is skipped, and a lone # ends the conversation as $e does.
  if (/^#e#$/i.test(typed)) return true;
  const dollarAt = typed.search(/\$[be]/);
  return dollarAt >= 0 && startsPiece(masked, index + dollarAt) && endsPiece(masked, index + dollarAt + 2);
}

/** Such as `$each`, with no # to say that a break was meant. */
function isStartOfWord(masked: string, { 0: typed, index }: RegExpExecArray): boolean {
  return !/[#＃]/.test(typed) && /[a-z]/.test(masked.charAt(index + typed.length));
}

/** The game, Dialogue.checkEmotions: only $h, $s, $u, $l, $a and a number are taken out of the text. */
export function mistypedPortraits(masked: string, isDialogue: () => boolean): Diagnostic[] {
  const matches = matchesIn(masked, UNKNOWN_PORTRAIT);
  if (matches.length === 0 || !isDialogue()) return [];
  return matches.map((match) => {
    const message = `The game has no portrait or break ${match[0]}, so the player sees it as typed. Portraits are $h, $s, $u, $l, $a and numbers such as $0.`;
    return diagnosticAt(spanOfMatch(match), 'warning', 'bad-format', message);
  });
}
