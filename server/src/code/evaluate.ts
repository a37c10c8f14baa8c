import { type KeyPattern, patternOf } from '../keys/pattern';
import type { Expression, Text } from '../syntax/csharp/expression';

/** Known text, or a hole. */
export type Piece = Text | undefined;
/** One value that a string expression may have. */
export type Outcome = readonly Piece[];

const HOLE: readonly Outcome[] = [[undefined]];
const MOST_OUTCOMES = 64;

export function evaluate(expression: Expression): readonly Outcome[] {
  switch (expression.kind) {
    case 'text':
      return [[expression]];
    case 'choice':
      return expression.options.flatMap(evaluate);
    case 'concatenation':
      return expression.parts.map(evaluate).reduce(concatenate, [[]]);
    default:
      return HOLE;
  }
}

export const patternOfOutcome = (outcome: Outcome): KeyPattern => patternOf(outcome.map((piece) => piece?.value));

export const patternsOf = (expression: Expression): KeyPattern[] => evaluate(expression).map(patternOfOutcome);

function concatenate(heads: readonly Outcome[], tails: readonly Outcome[]): Outcome[] {
  const affordable = heads.length * tails.length > MOST_OUTCOMES ? HOLE : tails;
  return heads.flatMap((head) => affordable.map((tail) => [...head, ...tail]));
}
