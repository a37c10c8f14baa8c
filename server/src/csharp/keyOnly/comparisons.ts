// The tests that code makes of a string, and whether another spelling of it would pass them alike.

import { type Expression, operatorOf, valuesOf } from '../../syntax/csharp/expression';
import type { Evaluator } from '../evaluator';
import type { Frame } from '../values/frame';

export interface Retyping {
  readonly oldText: string;
  readonly newText: string;
}

const COMPARING_OPERATORS = new Set(['==', '!=', 'is']);
const PATTERN_OPERATORS = new Set(['or', 'and', 'not']);
const COMPARING_METHODS = new Set(['Equals', 'StartsWith', 'EndsWith', 'Contains']);

/** What a value is compared with where it stands. Undefined if it is not compared there. */
export function comparisonAt(value: Expression): Expression[] | undefined {
  const { parent } = value;
  switch (parent?.kind) {
    case 'operation':
      if (!COMPARING_OPERATORS.has(parent.operator)) return undefined;
      return parent.operands.filter((operand) => operand !== value);
    case 'choice':
    case 'if': {
      const conditions = parent.branches.map(({ condition }) => condition).filter((test) => test !== undefined);
      if (parent.subject === value) return conditions;
      if (parent.subject && conditions.includes(value)) return [parent.subject];
      return undefined;
    }
    case 'call': {
      if (!COMPARING_METHODS.has(parent.name)) return undefined;
      const sides = [parent.receiver, ...valuesOf(parent.args)].filter((side) => side !== undefined);
      return sides.filter((side) => side !== value && !isPartOfTheMethod(side));
    }
    default:
      return undefined;
  }
}

/**
 * Whether this is the `string` or the `StringComparison.Ordinal` of `string.Equals(a, b, StringComparison.Ordinal)`.
 */
const isPartOfTheMethod = (side: Expression): boolean =>
  side.kind === 'name' && /^(string|String|(Ordinal|\w+Culture)(IgnoreCase)?)$/.test(side.name);

/** Whether any comparison with `other` comes out the same for the old text and the new. */
export function isUnaffected(other: Expression, frame: Frame, retyping: Retyping, evaluator: Evaluator): boolean {
  if (other.kind === 'constant') return true;
  if (other.kind === 'operation' && PATTERN_OPERATORS.has(operatorOf(other)))
    return other.operands.every((operand) => isUnaffected(operand, frame, retyping, evaluator));
  const text = evaluator.literalOf(other, frame)?.toLowerCase();
  if (text === undefined) return false;

  const before = retyping.oldText.toLowerCase();
  const after = retyping.newText.toLowerCase();
  // The literal may be only a part of what is compared.
  if (text.includes(before) || text.includes(after)) return false;
  const tests = ['includes', 'startsWith', 'endsWith'] as const;
  return tests.every((test) => before[test](text) === after[test](text));
}
