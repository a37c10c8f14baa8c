import { type Fault, faultAt } from '../../text/fault';
import { matchesIn } from '../../text/matches';
import type { Span } from '../../text/span';
import { quoted } from '../../text/wording';

/** The commands whose arguments are ids and conditions rather than text. Each fills a segment. */
const COMMAND = /(?<=^|[#|"])\s*(\$(q|r|p|d|c|1|t|v|query|action) [^#|"]*)/dg;

interface Command extends Span {
  readonly name: string;
  readonly text: string;
}

function commandsIn(text: string): Command[] {
  return matchesIn(text, COMMAND).map((match) => {
    const [start = 0, end = 0] = match.indices?.[1] ?? [];
    return { start, end, name: match[2] ?? '', text: text.slice(start, end).trim().replace(/ +/g, ' ') };
  });
}

export function checkDialogue(text: string, base: string): Fault[] {
  if (!base.includes('$')) return [];
  const [ours, theirs] = [commandsIn(text), commandsIn(base)];
  const lost = theirs.filter((command) => !ours.some((it) => it.text === command.text));

  const changed = ours.flatMap((command) => {
    if (theirs.some((it) => it.text === command.text)) return [];
    const index = lost.findIndex(({ name }) => name === command.name);
    const [original] = index < 0 ? [] : lost.splice(index, 1);
    const message = `The default text has ${quoted(original?.text ?? '')}. With other ids or numbers, the conversation goes another way for this player.`;
    return original ? faultAt(command, 'warning', 'placeholder-mismatch', message) : [];
  });
  if (changed.length > 0 || !lost[0]) return changed;
  const message = `This leaves out the command ${quoted(lost[0].text)} of the default text.`;
  return [faultAt({ start: 0, end: text.length }, 'info', 'placeholder-mismatch', message)];
}
