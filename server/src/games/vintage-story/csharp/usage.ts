// What follows for a lookup from the places that its text goes to.

import type { Evaluator } from '../../../csharp/evaluator';
import type { Request, Usage } from '../../../csharp/rules';
import type { Fate, Stop } from '../../../csharp/texts/fate';
import { laterValues, numberedValuesOf, standardFiller } from '../../../csharp/texts/numberedValues';
import { type Lookup, tolerant } from '../../../translation/reference';
import { endsAsPlainText, forPlainText } from './plainTexts';

export function usageOf(request: Request, fate: Fate, evaluator: Evaluator): Usage {
  const lookup = lookupGiven(fate, request.lookup);
  if (!request.values) return { lookup };
  if (lookup.formats) return { lookup, ...numberedValuesOf(request, fate, standardFiller, evaluator) };

  // The text of `Lang.GetUnformatted` is filled in only where the mod's code does that.
  const later = laterValues(fate, standardFiller, evaluator);
  if (later?.args) return { lookup: { ...lookup, formats: true }, ...later };
  return { lookup, ...later };
}

function lookupGiven(fate: Fate, lookup: Lookup): Lookup {
  if (fate.stops.some(takesTextAsCode)) return tolerant(lookup);
  if (endsAsPlainText(fate)) return forPlainText(lookup);
  return lookup;
}

/** Code that makes a failure code or an asset's location of a text counts on a miss, which gives the key back. */
function takesTextAsCode({ node }: Stop): boolean {
  if (node.kind === 'assignment') return node.target.kind === 'name' && node.target.name === 'failureCode';
  return node.kind === 'new' && node.name === 'AssetLocation';
}
