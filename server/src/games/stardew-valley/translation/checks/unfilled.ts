// What one lookup leaves unfilled in a text. Source: SMAPI, Translation.cs, FormatText.

import { parseCompositeFormat } from '../../../../syntax/compositeFormat';
import type { Entry } from '../../../../translation/entry';
import type { Arguments } from '../../../../translation/reference';
import { unfilledIndexes } from '../../../shared/positionalArguments';
import type { Unfilled } from '../../../translationRules';
import { hasName, tokenNamesOf } from '../tokens';
import { unfilledByStringFormat } from './stringFormat';
import { listTokens } from './tokens';

export function unfilledBy(args: Arguments, { value }: Entry): Unfilled | undefined {
  const text = value ?? '';
  if (args.count !== undefined) return unfilledByStringFormat(args, text);

  const { names } = args;
  if (!names) return undefined;
  const missingNames = tokenNamesOf(text).filter((name) => !hasName(names, name));
  if (missingNames.length > 0) {
    return {
      severity: 'warning',
      effect: 'the player sees that as typed',
      placeholders: listTokens(missingNames),
      passed: listTokens(names) || 'no token',
    };
  }
  if (args.losesUnnamedValue) return unfilledByUnnamedValue(text);
  return undefined;
}

/** The text may be written for `string.Format`, but it gets its value from `Get`, which fills no `{0}`. */
function unfilledByUnnamedValue(text: string): Unfilled | undefined {
  const effect = 'the player sees that as typed. SMAPI fills only tokens such as {{name}}, from new { name = … }';
  const { placeholders } = parseCompositeFormat(text);
  const unfilled = unfilledIndexes(text, placeholders, { count: 0 }, () => ({ severity: 'warning', effect }));
  return unfilled && { ...unfilled, passed: 'a value without a name' };
}
