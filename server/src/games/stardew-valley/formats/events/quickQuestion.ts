// `quickQuestion question#answer#answer(break)script(break)script`.
// Source: Stardew Valley, Event.cs, QuickQuestion and answerDialogue.

import type { Collector } from '../../../../symbols/collector';
import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { ANY_KEY } from '../../../../symbols/pattern';
import { counted } from '../../../../text/wording';
import type { Invocation } from '../commands';
import type { Scene } from './scene';

export const BREAK = '(break)';

export function readQuickQuestion(
  { name, line }: Invocation<Scene>,
  out: Collector,
  scene: Scene,
  readCommand: (source: EmbeddedText) => void,
): void {
  const [question = line, ...scripts] = line.slice(name.text.length).split(BREAK);
  checkCounts(name, question, scripts, out);

  const locationBefore = scene.location;
  let mayHaveMoved = false;
  let end = name.text.length + question.text.length;
  for (const script of scripts) {
    out.annotate(line.slice(end, end + BREAK.length), { colour: 'operator' });
    end += BREAK.length + script.text.length;
    // The game splits here even inside quotes.
    for (const command of script.split('\\')) {
      checkStart(command, out);
      readCommand(command);
    }
    mayHaveMoved ||= scene.location !== locationBefore;
    scene.location = locationBefore;
  }
  if (mayHaveMoved) scene.moveTo(ANY_KEY);
}

function checkCounts(
  name: EmbeddedText,
  question: EmbeddedText,
  scripts: readonly EmbeddedText[],
  out: Collector,
): void {
  // A # at the end makes an answer with no text, which nobody picks.
  const answerCount = question.text.trimEnd().replace(/#$/, '').split('#').length - 1;
  if (scripts.length >= answerCount) return;
  const mayHideBreaks = scripts.length === 0 ? question.hasUnknownHole : scripts.some(startsWithToken);
  if (mayHideBreaks) return;
  const message =
    `This has ${counted(answerCount, 'answer')} but ${counted(scripts.length, 'script')}, so the game throws an error ` +
    `if the player picks the last. Start each script with ${BREAK}, and put \\ between its commands in place of /.`;
  out.report(name, 'error', 'script', message);
}

function startsWithToken(script: EmbeddedText): boolean {
  return script.split('\\').some((command) => command.trim().split(' ')[0]?.hasUnknownHole);
}

/** These commands are not trimmed as the others are, and only spaces are skipped. */
function checkStart(command: EmbeddedText, out: Collector): void {
  const name = /^ *[\t\r\n]\s*(\S+)/d.exec(command.text)?.indices?.[1];
  if (!name) return;
  const message =
    'Inside a quickQuestion, a line break or a tab before a command counts as a part of its name. ' +
    'The game logs an error and skips this.';
  out.report(command.slice(...name), 'warning', 'script', message);
}
