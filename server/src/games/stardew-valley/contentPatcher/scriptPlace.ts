// Where a translation lands in an event's script. Content Patcher fills it in before the game splits the script, so the
// place decides which of its characters are more than text. Source: Stardew Valley, Event.cs, ParseCommands.

import type { Node } from '../../../syntax/tree';
import { spansOutsideQuotes, unclosedQuoteIn } from '../formats/arguments';
import { isFestivalScript } from '../formats/events/festivalKeys';
import { outermostTokensIn } from './patchTokens';

export interface ScriptPlace {
  /**
   * `quoted`: between quotes. `text`: a command's text, with no quotes around it. `question`: the question or an answer
   * of a quickQuestion. `commands`: where a command or the script starts. `argument`: any other.
   */
  readonly kind: 'quoted' | 'text' | 'question' | 'commands' | 'argument';
  /** It is in a script of a quickQuestion, which is split at each backslash. */
  readonly isInAnswer: boolean;
  /** No command follows, which a quote could swallow. */
  readonly isLast: boolean;
}

const BEFORE_TEXT = /^\s*(message|(speak|splitSpeak|textAboveHead|spriteText|question|end +dialogue\w*) +\S+) +$/i;

/** Whether a string is the value of an entry that the game runs as a script. `targets` are in lower case. */
export function isScript(node: Node, targets: readonly string[]): boolean {
  const entry = node.parent;
  const [key, value] = entry?.children ?? [];
  const [field] = entry?.parent?.parent?.children ?? [];
  if (entry?.type !== 'property' || value !== node || String(field?.value).toLowerCase() !== 'entries') return false;
  if (targets.some((target) => target.startsWith('data/events/'))) return true;
  return targets.some((target) => target.startsWith('data/festivals/')) && isFestivalScript(String(key?.value));
}

/** The place of each token that is inside no other, by its offset. */
export function scriptPlacesIn(script: string): Map<number, ScriptPlace> {
  const tokens = outermostTokensIn(script);
  let masked = '';
  for (const { start, end } of tokens) masked += script.slice(masked.length, start) + '_'.repeat(end - start);
  masked += script.slice(masked.length);

  const places = new Map<number, ScriptPlace>();
  const commands = spansOutsideQuotes(masked, '/').filter(({ start, end }) => masked.slice(start, end).trim() !== '');
  let index = 0;
  for (const { start } of tokens) {
    while ((commands[index]?.end ?? Infinity) <= start) index++;
    const place = placeAfter(masked.slice(commands[index]?.start, start), index === commands.length - 1);
    if (place) places.set(start, place);
  }
  return places;
}

/** `before` is the command up to the token. */
function placeAfter(before: string, isLast: boolean): ScriptPlace | undefined {
  const isInQuickQuestion = /^\s*quickQuestion /i.test(before);
  const isInAnswer = isInQuickQuestion && before.includes('(break)');
  const command = isInAnswer ? (before.split(/\(break\)|\\/).at(-1) ?? '') : before;
  const place = (kind: ScriptPlace['kind']): ScriptPlace => ({ kind, isInAnswer, isLast });

  if (/^\s*--/.test(command)) return undefined;
  if (unclosedQuoteIn(command) !== undefined) return place('quoted');
  // A quote is probably missing further up, and is reported there.
  if (command.includes('"')) return undefined;
  if (isInQuickQuestion && !isInAnswer) return place('question');
  if (command.trim() === '') return place('commands');
  return place(BEFORE_TEXT.test(command) ? 'text' : 'argument');
}
