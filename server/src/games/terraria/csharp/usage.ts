// What code does with a text that it has looked up: the values that it fills in, and when it reads the text.

import type { Evaluator } from '../../../csharp/evaluator';
import type { Fill, Request, Usage } from '../../../csharp/rules';
import { argumentsAt, type Fate, isLinkNamed, type Stop } from '../../../csharp/texts/fate';
import { type Filler, numberedValuesOf, standardFiller } from '../../../csharp/texts/numberedValues';
import type { Arguments } from '../../../translation/reference';
import { loadTimeFlaw } from './loadTime';
import { lookupInPlay } from './playTime';

export function usageOf(request: Request, fate: Fate, evaluator: Evaluator): Usage {
  const lookup = lookupInPlay(request);
  if (!lookup.formats) return { lookup };

  const { args, fills } = numberedValuesOf(request, fate, valuesFilledIn, evaluator);
  const makesNetworkText = request.use.expression.name === 'FromKey';
  if (makesNetworkText) return { lookup, args: args && asCaught(args) };

  const isCaught = fate.stops.some(fillsNetworkText);
  return {
    lookup,
    args: args && isCaught ? asCaught(args) : args,
    fills: fills?.map(asCaughtIfNetworkText),
    flaw: loadTimeFlaw(request, fate, evaluator),
  };
}

/** Source: tModLoader, LocalizedText.TML.cs, Format and WithFormatArgs. */
const valuesFilledIn: Filler = (stop) => {
  if (isLinkNamed(stop, 'Format', 'WithFormatArgs')) return argumentsAt(stop);
  return valuesOfNetworkText(stop) ?? standardFiller(stop);
};

const valuesOfNetworkText: Filler = (stop) => {
  const { node, position } = stop;
  // Source: Terraria, NetworkText.cs, FromFormattable.
  const isFormatOfNetworkText = node.kind === 'call' && node.name === 'FromFormattable' && position === 0;
  if (isFormatOfNetworkText) return argumentsAt(stop, 1);
  if (!isLinkNamed(stop, 'ToNetworkText')) return undefined;

  // A call without values passes on those that were bound before.
  // Source: tModLoader, LocalizedText.cs.patch, ToNetworkText.
  const values = argumentsAt(stop);
  if (values.length === 0) return undefined;
  return values;
};

function fillsNetworkText(stop: Stop): boolean {
  return valuesOfNetworkText(stop) !== undefined;
}

/**
 * A NetworkText is filled in when it is shown, and a failure is caught there.
 * Source: Terraria, NetworkText.cs, ToString.
 */
function asCaught(args: Arguments): Arguments {
  return { ...args, isCaught: true };
}

function asCaughtIfNetworkText(fill: Fill): Fill {
  if (!fillsNetworkText(fill.stop)) return fill;
  return { ...fill, args: asCaught(fill.args) };
}
