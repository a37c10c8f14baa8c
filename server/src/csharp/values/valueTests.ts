// A test of a variable keeps some of its values from getting any further, as `if (kind != "none")` does.

import type { Expression } from '../../syntax/csharp/expression';
import { type Guard, guardsOf } from '../../syntax/csharp/guards';
import { enclosingLambda, namesIn, variablesIn } from '../../syntax/csharp/walk';
import { NONE } from '../../text/collections';
import { memoizeWeak } from '../../text/memo';
import type { Evaluator } from '../evaluator';
import { decideAssuming, MAX_GUARDS } from './conditions';
import type { Located } from './frame';

/** Whether the code can get as far as a read when the value read is this text. */
export function canGive({ expression, frame }: Located, text: string, evaluator: Evaluator): boolean {
  if (expression.kind !== 'name' && expression.kind !== 'element') return true;
  const tests = testsOf(expression);
  if (tests.length === 0 || !evaluator.budget.spend(tests.length)) return true;
  return tests.every((test) => decideAssuming(test, { read: expression, text }, frame, evaluator) !== false);
}

/** The guards of a read that test what it reads, and after which that has not been written to. */
const testsOf = memoizeWeak((read: Expression): readonly Guard[] => {
  const [name = ''] = namesIn(read);
  const variables = variablesIn(read);
  const mayChangeAnyTime = variables.some(({ writes }) => writes.length > 1 && writes.some(enclosingLambda));
  if (mayChangeAnyTime) return NONE;

  const lastWrite = Math.max(-1, ...variables.map(({ writes }) => writes.at(-1)?.start ?? -1));
  const tests: Guard[] = [];
  let count = 0;
  for (const guard of guardsOf(read)) {
    const tested = guard.subject ?? guard.condition;
    count++;
    if (count > MAX_GUARDS || lastWrite >= tested.start) break;
    if (namesIn(tested).includes(name)) tests.push(guard);
  }
  return tests;
});
