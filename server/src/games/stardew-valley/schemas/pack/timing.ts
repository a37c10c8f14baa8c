// When a patch applies, and in which order. Source: Content Patcher, PatchLoader.cs, TryParsePriority and
// TryParseUpdateRate.

import type { BoundNode } from '../../../../schema/boundNode';
import { type Schema, text } from '../../../../schema/schema';
import type { Diagnostic } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { quoted } from '../../../../text/wording';
import { choicesOf, dictionary, INTEGER, keywordOf, type Keywords, oneOf, PATCH_IGNORED, rawText } from './fields';

export const conditions = (description: string): Schema =>
  dictionary(`${description} Each key is a token, and each value lists what it may be, with commas. All must hold.`, {
    type: 'string',
  });

const WITH_OFFSET = /^([^+-]+)[+-]\s*[+-]?\d+\s*$/;

function priority(description: string, levels: Keywords, usual: string): Schema {
  const names = Object.keys(levels);
  const levelOf = (value: BoundNode): string => WITH_OFFSET.exec(rawText(value))?.[1] ?? rawText(value);

  function check(value: BoundNode): Diagnostic[] {
    const level = levelOf(value);
    if (level.trim() === '' || INTEGER.test(level) || keywordOf(level, levels)) return [];
    const message = `This action's "Priority" is ${oneOf(names)}, or an offset such as "${names[0]} + 1". ${PATCH_IGNORED}`;
    const meant = level === rawText(value) ? nearest(level, names, 1) : undefined;
    return [value.suggest(value.diagnostic('warning', message), meant)];
  }
  function explain(value: BoundNode): { text: string } {
    const name = keywordOf(levelOf(value), levels);
    return { text: name ? `${name}: ${levels[name]}` : `One of ${oneOf(names)}.` };
  }
  return text(`${description} An offset is allowed, as in "${names[0]} + 1".`, {
    default: usual,
    examples: names,
    rules: { check, explain, complete: () => ({ start: 0, choices: choicesOf(levels) }) },
  });
}

export const LOAD_PRIORITY = priority(
  'Which Load wins when several have the same target.',
  {
    Low: 'Gives way to the others. Suits a blank file that is only there to be edited.',
    Medium: 'Wins over Low.',
    High: 'Wins over Medium and Low.',
    Exclusive: 'Wins over all others. If two patches say so, neither is applied.',
  },
  'Exclusive',
);

export const EDIT_PRIORITY = priority(
  'Where this comes among the edits of its target. A later edit overwrites an earlier one.',
  {
    Early: 'Before the usual edits.',
    Default: 'In the order in which packs and patches are loaded.',
    Late: 'After the usual edits.',
  },
  'Default',
);

const RATES: Keywords = {
  OnDayStart: 'Each morning. Every patch has this rate.',
  OnLocationChange: 'Also when the player enters a location.',
  OnTimeChange: 'Also every ten minutes of game time.',
};

function* checkRates(value: BoundNode): Generator<Diagnostic> {
  if (value.node.type !== 'string' || value.text.trim() === '') return;
  const names = Object.keys(RATES);
  let start = 0;
  for (const part of value.text.split(',')) {
    const rate = part.trim();
    const span = { start: start + part.indexOf(rate), end: start + part.indexOf(rate) + rate.length };
    start += part.length + ','.length;
    if (INTEGER.test(rate) || keywordOf(rate, RATES)) continue;
    if (rate === '') {
      yield value.diagnostic('warning', `"Update" has a comma with no rate beside it. ${PATCH_IGNORED}`);
      continue;
    }
    const message = `${quoted(rate)} is not ${oneOf(names)}. ${PATCH_IGNORED}`;
    yield value.suggest(value.diagnostic('warning', message, span), nearest(rate, names, 3));
  }
}

export const UPDATE = text(
  'How often the tokens and conditions of this patch are read again. Several rates take commas.',
  {
    examples: Object.keys(RATES),
    rules: {
      check: checkRates,
      complete: (_value, typed) => ({ start: typed.search(/[^,\s]*$/), choices: choicesOf(RATES) }),
      explain: (value) => {
        const rates = value.text.split(',').map((rate) => keywordOf(rate, RATES));
        const known = rates.filter((rate) => rate !== undefined);
        return { text: known.map((rate) => `${rate}: ${RATES[rate]}`).join(' ') };
      },
    },
  },
);
