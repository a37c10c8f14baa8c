// How many values a text gets for `{0}`, `{1}` and so on, at its lookup or later.

import { dottedName, type Expression, isNull } from '../../syntax/csharp/expression';
import type { Evaluator } from '../evaluator';
import { mayBeArray } from '../program/conversions';
import type { Fill, Request, Usage } from '../rules';
import type { Frame } from '../values/frame';
import { argumentsAt, type Fate, frameOf, type Stop } from './fate';
import { handlingIn, isArgumentOf } from './handling';

/** The values that a stop fills in, if it is one of the game's own ways to do that. */
export type Filler = (stop: Stop) => readonly Expression[] | undefined;

/** Loggers and the like take values after a text too. */
const MAY_FORMAT = /Format|Log|Write|Notif|Warn|Error|Debug|Event|Audit|Get|^Call$/;
const FORMAT_PROVIDER = /Culture/;

/** How many values a call passes for `params object[]`. Undefined if the one value is an array of unknown length. */
export function countValues(values: readonly Expression[], frame: Frame, evaluator: Evaluator): number | undefined {
  const [first, second] = values;
  if (!first || second) return values.length;
  if (!mayBeArray(first, frame)) return 1;
  const [length, ...otherLengths] = evaluator.originsOf(first, frame).map(({ expression }) => lengthOf(expression));
  return otherLengths.every((other) => other === length) ? length : undefined;
}

function lengthOf(array: Expression): number | undefined {
  if (isNull(array)) return 0;
  if (array.kind === 'collection') {
    const hasSpread = array.items.some(({ value }) => value.kind === 'operation' && value.operator === '..');
    return hasSpread ? undefined : array.items.length;
  }
  if (array.kind === 'new' && array.isArray && array.initializers.length > 0) return array.initializers.length;
  return undefined;
}

/** The values that `string.Format(text, …)` and `AppendFormat(text, …)` fill in. */
export const standardFiller: Filler = (stop) => {
  const { node, position } = stop;
  if (node.kind !== 'call' || position === undefined) return undefined;
  const isFormat = node.name === 'Format' && /(^|\.)[sS]tring$/.test(dottedName(node.receiver) ?? '');
  if (!isFormat && node.name !== 'AppendFormat') return undefined;
  const hasProvider = FORMAT_PROVIDER.test(dottedName(node.args[0]?.value) ?? '');
  const formatPosition = hasProvider ? 1 : 0;
  if (position !== formatPosition) return undefined;
  return argumentsAt(stop, position + 1);
};

/** The values that a text gets on its way. `args` is set if it gets them in one place, close to its lookup. */
export function laterValues(
  fate: Fate,
  filler: Filler,
  evaluator: Evaluator,
): Pick<Usage, 'args' | 'fills'> | undefined {
  const isFill = (stop: Stop): boolean => filler(stop) !== undefined;
  const firstFills = fate.stops.filter((stop) => isFill(stop) && !comesAfter(stop, isFill));
  if (firstFills.length === 0) return undefined;

  const fills: Fill[] = [];
  for (const stop of firstFills) {
    const count = countValues(filler(stop) ?? [], frameOf(stop), evaluator);
    // What was replaced before may have been a placeholder.
    const isAsWritten = !comesAfter(stop, isReplacement);
    if (count !== undefined && isAsWritten) fills.push({ stop, args: { count } });
  }
  const [first] = fills;
  if (first && firstFills.length === 1 && !first.stop.text.isRemote) return { args: first.args };
  return { fills: fills.filter(({ stop }) => !stop.text.isMixed) };
}

/** Whether a text has passed a stop of some kind on its way to this one. */
function comesAfter(stop: Stop, isOfKind: (earlier: Stop) => boolean): boolean {
  for (let earlier = stop.text.previous; earlier; earlier = earlier.text.previous) {
    if (isOfKind(earlier)) return true;
  }
  return false;
}

const isReplacement = ({ node }: Stop): boolean => node.kind === 'call' && node.name === 'Replace';

/** The values that a text gets, at its lookup or later, in a game whose lookups take numbered values themselves. */
export function numberedValuesOf(
  { values, use }: Request,
  fate: Fate,
  filler: Filler,
  evaluator: Evaluator,
): Pick<Usage, 'args' | 'fills'> {
  if (values) {
    const count = countValues(values, use, evaluator);
    if (count === undefined) return { args: undefined };
    if (count > 0) return { args: { count } };
  }
  const later = laterValues(fate, filler, evaluator);
  if (later) return later;

  // A text that is still an object can be filled in by whichever library gets it.
  const isString = values !== undefined || (fate.stops.length > 0 && fate.stops.every(endsAsString));
  if (!isString || mayBeFilledUnseen(fate, evaluator)) return {};
  return { args: { count: 0 } };
}

const endsAsString = ({ node, text }: Stop): boolean =>
  text.isString === true || ((node.kind === 'name' || node.kind === 'call') && /^(Value|ToString)$/.test(node.name));

function mayBeFilledUnseen(fate: Fate, evaluator: Evaluator): boolean {
  const handling = handlingIn(fate, evaluator);
  if (handling && (handling.isLost || handling.isEdited || handling.replaced.length > 0)) return true;
  return fate.stops.some(mayFillIn);
}

function mayFillIn(stop: Stop): boolean {
  const { node, position } = stop;
  if (node.kind === 'assignment') return isTemplateField(node.target);
  // A text that is looked up as a key comes back as it is, and goes on from there.
  if (position === 0 && isArgumentOf(stop, /^Get/)) return true;
  return isArgumentOf(stop, MAY_FORMAT) && argumentsAt(stop, (position ?? 0) + 1).length > 0;
}

/** Whether a library's member is named like `MessageFormat`, which suggests that the library fills it in. */
const isTemplateField = (target: Expression): boolean => target.kind === 'name' && /Format|Template/i.test(target.name);
