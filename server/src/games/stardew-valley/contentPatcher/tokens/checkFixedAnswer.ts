// Conditions that Content Patcher accepts, but whose answer is always the same because they ask in the wrong way.
// Source: Content Patcher, Condition.cs, UpdateContext, and each token's value provider.

import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { quoted } from '../../../../text/wording';
import type { BuiltInToken } from '../builtInTokens';
import { isFilled, type TokenArguments } from './arguments';
import type { TokenContext } from './context';
import { INPUT_FORMS } from './inputs';
import { BOOLEANS, hasValue } from './valueLists';

/** `items` are the values of the condition. Returns whether it has reported one. */
export function checkFixedAnswer(
  token: BuiltInToken,
  args: TokenArguments,
  items: readonly EmbeddedText[],
  context: TokenContext,
): boolean {
  const { name, input, ids } = token;
  const [first] = items;
  if (args.named.length > 0 || first?.value === undefined || !isFilled(first)) return false;

  if (name === 'HasValue' && args.input.pattern().some((part) => /[^\s,]/.test(part))) {
    context.warn(args.input, 'This input is never blank, so HasValue is always true. A token in it needs its braces.');
    return true;
  }
  const givesIds = ids !== undefined || name === 'HasMod';
  if (givesIds && hasValue(BOOLEANS, first.value) && !args.input.hasUnknownHole) {
    const advice = `Test for one with ${quoted(`${name} |contains=…`)}, or for any with ${quoted(`HasValue: {{${name}}}`)}.`;
    context.warn(first, `${name} gives names, not true or false, so this never matches. ${advice}`);
    return true;
  }
  const givesPairs = (input === 'npc' || input === 'skill') && !isFilled(args.input);
  if (givesPairs && !first.value.includes(':')) {
    const usage = quoted(`${name}: ${INPUT_FORMS[input].usage}`);
    context.warn(
      first,
      `Without input, ${name} gives pairs of a name and a value, so this never matches. Write ${usage}.`,
    );
    return true;
  }
  return false;
}

/** The game notes a caught fish with its type. Source: Stardew Valley, Farmer.cs, caughtFish. */
export function checkItemTypes({ name }: BuiltInToken, items: readonly EmbeddedText[], context: TokenContext): void {
  for (const item of items.filter(isFilled)) {
    const { value } = item;
    if (value === undefined || value.startsWith('(')) continue;
    const hasTypedTwin = items.some((other) => other.value === `(O)${value}`);
    if (hasTypedTwin) continue;
    context.warn(item, `${name} gives each id with its type, so this never matches.`, `(O)${item.written}`);
  }
}
