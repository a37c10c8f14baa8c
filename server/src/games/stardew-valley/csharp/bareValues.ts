// `Get(key, count)`, written as if it were `string.Format`. SMAPI fills no `{0}` (Translation.FormatText).

import type { Evaluator } from '../../../csharp/evaluator';
import type { Request } from '../../../csharp/rules';
import type { Fate } from '../../../csharp/texts/fate';
import { numberedValuesOf, standardFiller } from '../../../csharp/texts/numberedValues';
import { isBareValue } from './tokenValues';

/** Whether the lookup is given a value without a name, and nothing later on can fill a `{0}` either. */
export function losesBareValue(request: Request, fate: Fate, evaluator: Evaluator): boolean {
  const [tokens] = request.values ?? [];
  if (!tokens || !isBareValue(tokens, request.use, evaluator)) return false;
  const later = numberedValuesOf({ ...request, values: [] }, fate, standardFiller, evaluator);
  return later.args?.count === 0;
}
