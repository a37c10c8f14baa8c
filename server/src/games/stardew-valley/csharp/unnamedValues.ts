// Authors write `Get(key, count)` as if it were `string.Format`, but SMAPI fills no `{0}`.
// Source: SMAPI, Translation.cs, FormatText.

import type { Evaluator } from '../../../csharp/evaluator';
import type { Request } from '../../../csharp/rules';
import type { Fate } from '../../../csharp/texts/fate';
import { numberedValuesOf, standardFiller } from '../../../csharp/texts/numberedValues';
import { isUnnamedValue } from './tokenValues';

/** Whether the lookup is given a value without a name, and nothing later on can fill a `{0}` either. */
export function losesUnnamedValue(request: Request, fate: Fate, evaluator: Evaluator): boolean {
  const [tokens] = request.values ?? [];
  if (!tokens || !isUnnamedValue(tokens, request.use, evaluator)) return false;
  const later = numberedValuesOf({ ...request, values: [] }, fate, standardFiller, evaluator);
  return later.args?.count === 0;
}
