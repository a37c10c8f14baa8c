// How many values a text gets for `{0}`, `{1}` and so on, at its lookup or later.

import type { Arguments } from '../../translation/reference';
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

/** For a call that ends in `params object[]`. Undefined if the one value is an array of unknown length. */
export function countValues(values: readonly Expression[], frame: Frame, evaluator: Evaluator): number | undefined {
  const [first, second] = values;
  if (!first || second) return values.length;
  if (!mayBeArray(first, frame)) return 1;
  const lengths = new Set(evaluator.originsOf(first, frame).map(({ expression }) => lengthOf(expression)));
  return lengths.size === 1 ? [...lengths][0] : undefined;
}

function lengthOf(array: Expression): number | undefined {
  if (isNull(array)) return 0;
  if (array.kind === 'collection')
    return array.items.some(({ value }) => value.kind === 'operation' && value.operator === '..')
      ? undefined
      : array.items.length;
  return array.kind === 'new' && array.isArray && array.initializers.length > 0 ? array.initializers.length : undefined;
}

/** For `string.Format(text, …)` and `AppendFormat(text, …)`. */
export const standardFiller: Filler = (stop) => {
  const { node, position } = stop;
  if (node.kind !== 'call' || position === undefined) return undefined;
  const isFormat = node.name === 'Format' && /(^|\.)[sS]tring$/.test(dottedName(node.receiver) ?? '');
  const formatPosition = FORMAT_PROVIDER.test(dottedName(node.args[0]?.value) ?? '') ? 1 : 0;
  return (isFormat || node.name === 'AppendFormat') && position === formatPosition
    ? argumentsAt(stop, position + 1)
    : undefined;
};

/** The values that a text gets on its way. `args` is set if it gets them in one place, close to its lookup. */
export function laterValues(
  fate: Fate,
  filler: Filler,
  evaluator: Evaluator,
): Pick<Usage, 'args' | 'fills'> | undefined {
  const isFirstFill = (stop: Stop | undefined): boolean => !stop || (!filler(stop) && isFirstFill(stop.text.previous));
  const stops = fate.stops.filter((stop) => filler(stop) && isFirstFill(stop.text.previous));
  if (stops.length === 0) return undefined;

  const fills: Fill[] = [];
  for (const stop of stops) {
    const count = countValues(filler(stop) ?? [], frameOf(stop), evaluator);
    // What was replaced before may have been a placeholder.
    const isAsWritten = !wasReplacedBefore(stop);
    if (count !== undefined && isAsWritten) fills.push({ stop, args: { count } });
  }
  const [first] = fills;
  if (first && stops.length === 1 && !first.stop.text.isRemote) return { args: first.args };
  return { fills: fills.filter(({ stop }) => !stop.text.isMixed) };
}

function wasReplacedBefore({ text: { previous } }: Stop): boolean {
  return (
    previous !== undefined &&
    ((previous.node.kind === 'call' && previous.node.name === 'Replace') || wasReplacedBefore(previous))
  );
}

/** For the games whose lookups take numbered values themselves. */
export function numberedValuesOf(
  { values, use }: Request,
  fate: Fate,
  filler: Filler,
  evaluator: Evaluator,
): Pick<Usage, 'args' | 'fills'> {
  const count = values && countValues(values, use, evaluator);
  if (values && count !== 0) return { args: count === undefined ? undefined : { count } };
  const later = laterValues(fate, filler, evaluator);
  if (later) return later;

  // A text that is still an object can be filled in by whichever library gets it.
  const isString = values !== undefined || (fate.stops.length > 0 && fate.stops.every(endsAsString));
  const args: Arguments = { count: 0 };
  return isString && !mayBeFilledUnseen(fate, evaluator) ? { args } : {};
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

/** A member of a library that is named like `MessageFormat`. */
const isTemplateField = (target: Expression): boolean => target.kind === 'name' && /Format|Template/i.test(target.name);
