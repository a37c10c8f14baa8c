// The marks inside the running text of dialogue.
// Source: Stardew Valley, Dialogue.cs, checkEmotions, checkForSpecialCharacters and ReplacePlayerEnteredStrings.

import type { Format } from '../../../schema/formats';
import type { Choice } from '../../../symbols/annotation';
import type { Collector } from '../../../symbols/collector';
import type { EmbeddedText } from '../../../symbols/embeddedText';
import { matchesIn } from '../../../text/matches';
import { itemId, npcName } from '../symbols/ids';
import { suggesting } from './argumentTypes';

const { choices: MARKS } = suggesting({
  $h: 'The happy portrait.',
  $s: 'The sad portrait.',
  $u: "The character's own special portrait.",
  $l: 'The loving portrait.',
  $a: 'The angry portrait.',
  '%adj': 'An adjective, picked by chance.',
  '%band': "The name of Sam's band.",
  '%book': "The title of Elliott's book.",
  '%farm': 'The name of the farm.',
  '%favorite': "The player's favourite thing.",
  '%firstnameletter': "The first half of the player's name.",
  '%fork': 'Shows nothing, and makes the next fork of the event jump.',
  '%kid1': 'The name of the first child.',
  '%kid2': 'The name of the second child.',
  '%name': 'A made-up name.',
  '%noun': 'A noun, picked by chance.',
  '%pet': 'The name of the pet.',
  '%place': 'A far-off place, picked by chance.',
  '%revealtaste': 'Shows nothing, and notes a gift taste on the social page: %revealtaste:villager:item.',
  '%season': 'The season.',
  '%spouse': "The name of the player's spouse.",
  '%time': 'The time of day.',
  '%year': 'The number of the year.',
});

/** A portrait inside a part, or a word after a percent sign. Either may be half typed. */
const MARK = /(?<!^|[#|}])\$(?:[hsula]|\d+|(?![\w{]))|(?<!\d)%[a-z]*\d?/g;

export function annotateMarks(source: EmbeddedText, out: Collector): void {
  for (const { 0: typed, index } of matchesIn(source.text, MARK)) {
    const mark = MARKS.find(({ label }) => typed.startsWith(label));
    const text = /^\$\d/.test(typed) ? 'The portrait with this number, counted from 0.' : mark?.detail;
    const word = source.slice(index, index + (mark?.label ?? typed).length);
    const choices = (): Choice[] => MARKS.filter(({ label }) => label.startsWith(typed.charAt(0)));
    if (text === undefined) out.annotate(word, { choices });
    else out.annotate(word, { choices, colour: 'keyword', hover: () => ({ text }) });
  }
}

/** Source: Stardew Valley, Utility.cs, ParseGiftReveals. */
const GIFT_REVEAL = /%revealtaste:[^\s#%${^*]*/g;

export const readGiftReveals: Format = (source, out, node) => {
  if (!source.text.includes('%revealtaste:')) return;
  for (const { 0: text, index } of matchesIn(source.text, GIFT_REVEAL)) {
    const [, npc, item] = source.slice(index, index + text.length).split(':');
    if (npc) npcName(npc, out, node);
    if (item) itemId(item, out, node);
  }
};
