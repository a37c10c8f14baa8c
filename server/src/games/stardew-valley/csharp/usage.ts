// What becomes of a `Translation`. SMAPI fills it in only when it is made a string, so until then any code can give it
// tokens or a default, or ask whether it has a text. Source: SMAPI, Translation.cs, ToString.

import type { Evaluator } from '../../../csharp/evaluator';
import type { Request, Usage } from '../../../csharp/rules';
import { argumentsAt, type Fate, frameOf, isLinkNamed, type Stop } from '../../../csharp/texts/fate';
import { comparandsIn, handlingIn, isArgumentOf, KEEPING_CALLS } from '../../../csharp/texts/handling';
import { laterValues, standardFiller } from '../../../csharp/texts/numberedValues';
import { type Arguments, PROBE, tolerant } from '../../../translation/reference';
import { isConstant, isNull } from '../../../syntax/csharp/expression';
import { tokenNamesOf } from '../translation/tokens';
import { tokenNamesIn } from './tokenValues';
import { losesUnnamedValue } from './unnamedValues';

export function usageOf(request: Request, fate: Fate, evaluator: Evaluator): Usage {
  if (!request.values) return { lookup: request.lookup };
  const isOnlyProbed = fate.stops.some(isStillTranslation) && fate.stops.every(asksHasValue);
  if (isOnlyProbed) return { lookup: PROBE };

  const lookup = copesWithMiss(fate, evaluator) ? tolerant(request.lookup) : request.lookup;
  const names = namesPassed(request, fate, evaluator);
  // A text that goes on to `string.Format` gets numbered values there, besides its tokens.
  const formatting = laterValues(fate, standardFiller, evaluator);
  if (formatting) {
    const args = formatting.args && { names, ...formatting.args };
    return { lookup, args, fills: formatting.fills };
  }
  if (!names) return { lookup };

  const args: Arguments = { names, losesUnnamedValue: losesUnnamedValue(request, fate, evaluator) };
  return { lookup, args };
}

const isStillTranslation = ({ text }: Stop): boolean => !text.isString;

const asksHasValue = (stop: Stop): boolean => isLinkNamed(stop, 'HasValue');

/**
 * Whether the code asks if there is a text, gives a fallback, or compares the text with SMAPI's "(no
 * translation:…)".
 */
function copesWithMiss(fate: Fate, evaluator: Evaluator): boolean {
  const translationStops = fate.stops.filter(isStillTranslation);
  if (translationStops.some((stop) => asksHasValue(stop) || givesFallback(stop, evaluator))) return true;
  return comparandsIn(fate, evaluator).some((text) => text.includes('no translation'));
}

/** A null or empty default is ignored. Source: SMAPI, Translation.cs, Default and UsePlaceholder. */
function givesFallback(stop: Stop, evaluator: Evaluator): boolean {
  const [value] = argumentsAt(stop);
  if (!value || !isLinkNamed(stop, 'UsePlaceholder', 'Default')) return false;
  const origins = evaluator.originsOf(value, frameOf(stop)).map(({ expression }) => expression);
  if (isLinkNamed(stop, 'UsePlaceholder')) return !origins.every((origin) => isConstant(origin, 'true'));
  return !origins.every((origin) => isNull(origin) || (origin.kind === 'text' && origin.value === ''));
}

/** The names of all tokens that the text gets anywhere on its way. Undefined if it may get others. */
function namesPassed({ values = [], use }: Request, fate: Fate, evaluator: Evaluator): string[] | undefined {
  const handling = handlingIn(fate, evaluator);
  if (handling?.isEdited || leavesSightUnfilled(fate)) return undefined;

  const lists = values.map((value) => tokenNamesIn(value, use, evaluator));
  for (const stop of fate.stops) {
    if (!isLinkNamed(stop, 'Tokens')) continue;
    for (const value of argumentsAt(stop)) lists.push(tokenNamesIn(value, frameOf(stop), evaluator));
  }
  // Code can also fill a token by its own means.
  for (const [marker, ...rest] of handling?.replaced ?? []) {
    if (rest.length === 0) lists.push(tokenNamesOf(marker));
    else if (marker.includes('{')) return undefined;
  }
  for (const stop of fate.stops) lists.push(tokensLocatedAt(stop, evaluator));

  if (!lists.every((list) => list !== undefined)) return undefined;
  return lists.flat();
}

/** Whether the `Translation` goes where it cannot be followed while it can still be given tokens. */
function leavesSightUnfilled(fate: Fate): boolean {
  if (fate.losses.some(({ isString }) => !isString)) return true;
  return fate.stops.some((stop) => isStillTranslation(stop) && isArgumentOf(stop, KEEPING_CALLS));
}

/** Code that asks where a token stands is about to put something in its place. */
function tokensLocatedAt(stop: Stop, evaluator: Evaluator): string[] | undefined {
  if (!isLinkNamed(stop, 'IndexOf')) return [];
  const [sought] = argumentsAt(stop);
  const marker = sought && evaluator.literalOf(sought, frameOf(stop));
  if (marker === undefined) return [];
  const names = tokenNamesOf(marker);
  const findsAnyToken = names.length === 0 && marker.includes('{{');
  return findsAnyToken ? undefined : names;
}
