// What becomes of a `Translation`. SMAPI fills it in only when it is made a string (Translation.ToString), so until then
// any code can give it tokens or a default, or ask whether it has a text.

import type { Evaluator } from '../../../csharp/evaluator';
import type { Request, Usage } from '../../../csharp/rules';
import { argumentsAt, type Fate, frameOf, isLinkNamed, type Stop } from '../../../csharp/texts/fate';
import { comparandsIn, handlingIn, isArgumentOf, KEEPING_CALLS } from '../../../csharp/texts/handling';
import { laterValues, standardFiller } from '../../../csharp/texts/numberedValues';
import { PROBE, tolerant } from '../../../translation/reference';
import { isConstant, isNull } from '../../../syntax/csharp/expression';
import { type TokenArguments, tokensIn } from '../translation/tokens';
import { losesBareValue } from './bareValues';
import { tokenNamesIn } from './tokenValues';

export function usageOf(request: Request, fate: Fate, evaluator: Evaluator): Usage {
  const { lookup, values } = request;
  if (!values) return { lookup };
  const asTranslation = fate.stops.filter(({ text }) => !text.isString);
  const isAsked = (stop: Stop): boolean => isLinkNamed(stop, 'HasValue');
  if (asTranslation.length > 0 && fate.stops.every(isAsked)) return { lookup: PROBE };

  const isOptional =
    asTranslation.some((stop) => isAsked(stop) || givesFallback(stop, evaluator)) ||
    comparandsIn(fate, evaluator).some((text) => text.includes('no translation'));
  const names = namesPassed(request, fate, evaluator);
  const later = laterValues(fate, standardFiller, evaluator);
  // For `string.Format`, `{{0}}` is a pair of braces and no token.
  const tokens: TokenArguments | undefined = names && { names, hasBareValue: losesBareValue(request, fate, evaluator) };
  const args = later ? later.args : tokens;
  return { lookup: isOptional ? tolerant(lookup) : lookup, args: args && { names, ...args }, fills: later?.fills };
}

/** Translation.Default ignores a null or empty text. */
function givesFallback(stop: Stop, evaluator: Evaluator): boolean {
  const [value] = argumentsAt(stop);
  if (!value || !isLinkNamed(stop, 'UsePlaceholder', 'Default')) return false;
  const origins = evaluator.originsOf(value, frameOf(stop)).map(({ expression }) => expression);
  if (isLinkNamed(stop, 'UsePlaceholder')) return !origins.every((origin) => isConstant(origin, 'true'));
  return !origins.every((origin) => isNull(origin) || (origin.kind === 'text' && origin.value === ''));
}

/** Of all tokens that the text gets anywhere on its way. Undefined if it may get others. */
function namesPassed({ values = [], use }: Request, fate: Fate, evaluator: Evaluator): string[] | undefined {
  const handling = handlingIn(fate, evaluator);
  const isKept = (stop: Stop): boolean => !stop.text.isString && isArgumentOf(stop, KEEPING_CALLS);
  if (handling?.isEdited || fate.losses.some(({ isString }) => !isString) || fate.stops.some(isKept)) return undefined;

  const lists = values.map((value) => tokenNamesIn(value, use, evaluator));
  for (const stop of fate.stops.filter((other) => isLinkNamed(other, 'Tokens')))
    lists.push(...argumentsAt(stop).map((value) => tokenNamesIn(value, frameOf(stop), evaluator)));
  // Code can also fill a token by its own means.
  for (const [marker, ...rest] of handling?.replaced ?? []) {
    if (rest.length === 0) lists.push(tokensIn(marker).map(({ name }) => name));
    else if (marker.includes('{')) return undefined;
  }
  lists.push(...fate.stops.map((stop) => tokensLocatedAt(stop, evaluator)));
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** Code that asks where a token stands is about to put something in its place. */
function tokensLocatedAt(stop: Stop, evaluator: Evaluator): string[] | undefined {
  const [sought] = isLinkNamed(stop, 'IndexOf') ? argumentsAt(stop) : [];
  const marker = sought && evaluator.literalOf(sought, frameOf(stop));
  if (marker === undefined) return [];
  const names = tokensIn(marker).map(({ name }) => name);
  const findsAnyToken = names.length === 0 && marker.includes('{{');
  return findsAnyToken ? undefined : names;
}
