// What code does with a text that it has looked up: the values that it fills in, and when it reads it.

import type { Evaluator } from '../../../csharp/evaluator';
import type { Fill, Request, Usage } from '../../../csharp/rules';
import { argumentsAt, type Fate, isLinkNamed, type Stop } from '../../../csharp/texts/fate';
import { type Filler, numberedValuesOf, standardFiller } from '../../../csharp/texts/numberedValues';
import type { Arguments } from '../../../translation/reference';
import { loadTimeFlaw } from './loadTime';
import { lookupInPlay } from './playTime';

export function usageOf(request: Request, fate: Fate, evaluator: Evaluator): Usage {
  const { use } = request;
  const lookup = lookupInPlay(request);
  if (!lookup.formats) return { lookup };
  const { args, fills } = numberedValuesOf(request, fate, filler, evaluator);
  if (use.expression.name === 'FromKey') return { lookup, args: args && caught(args) };

  const isCaught = fate.stops.some(fillsNetworkText);
  return {
    lookup,
    args: args && isCaught ? caught(args) : args,
    fills: fills?.map(caughtIfSent),
    flaw: loadTimeFlaw(request, fate, evaluator),
  };
}

const filler: Filler = (stop) => {
  if (isLinkNamed(stop, 'Format', 'WithFormatArgs')) return argumentsAt(stop);
  return valuesOfNetworkText(stop) ?? standardFiller(stop);
};

const valuesOfNetworkText: Filler = (stop) => {
  const { node, position } = stop;
  const isFormattable = node.kind === 'call' && node.name === 'FromFormattable' && position === 0;
  if (isFormattable) return argumentsAt(stop, 1);
  // Without values it passes on those that were bound before (LocalizedText.ToNetworkText).
  const values = isLinkNamed(stop, 'ToNetworkText') ? argumentsAt(stop) : [];
  return values.length > 0 ? values : undefined;
};

const fillsNetworkText = (stop: Stop): boolean => valuesOfNetworkText(stop) !== undefined;

/** A NetworkText is filled in when it is shown, and a failure is caught there (NetworkText.ToString). */
const caught = (args: Arguments): Arguments => ({ ...args, isCaught: true });

const caughtIfSent = (fill: Fill): Fill => (fillsNetworkText(fill.stop) ? { ...fill, args: caught(fill.args) } : fill);
