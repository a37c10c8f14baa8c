// How far the conditions around a lookup cast doubt on a missing key.

import { dottedName, type Expression, isNull, operatorOf } from '../../syntax/csharp/expression';
import { type Guard, guardsOf } from '../../syntax/csharp/guards';
import { isBooleanType } from '../../syntax/csharp/typeNames';
import { namesIn } from '../../syntax/csharp/walk';
import { isOverridable, isStatic } from '../program/members';
import { membersMeantBy } from '../program/resolve';
import type { Use } from '../program/scope';
import { MAX_GUARDS } from '../values/conditions';
import type { Flow } from './route';

/** Whether a wrapper's lookup hangs on one of its `bool` parameters, and the caller's value for that is not known. */
export const dependsOnFlag = ({ guards }: Flow): boolean => guards.some(({ guard }) => mentionsFlag(guard.condition));

function mentionsFlag(condition: Expression): boolean {
  if (condition.kind === 'operation') return condition.operands.some(mentionsFlag);
  const variable = condition.kind === 'name' ? condition.variable : undefined;
  return variable?.parameter !== undefined && isBooleanType(variable.type);
}

/** Whether a condition lies between a lookup and the start of its member that may rule out some stored values. */
export function isGuarded({ route, guards }: Flow): boolean {
  const { use } = route;
  let count = 0;
  for (const guard of guardsOf(use.expression)) {
    if (++count > MAX_GUARDS || !isNullTest(guard)) return true;
    if (picksAmongObjects(guard.subject ?? guard.condition, use)) return true;
  }
  return guards.some(({ guard }) => !isNullTest(guard));
}

/** `if (row.Options != null)` lets only some rows get as far as a lookup of `row.Name`. */
function picksAmongObjects(test: Expression, lookup: Use): boolean {
  if (test.kind === 'operation') return test.operands.some((operand) => picksAmongObjects(operand, lookup));
  if (test.kind === 'call') return test.args.some(({ value }) => picksAmongObjects(value, lookup));
  if (test.kind !== 'name' || test.variable || namesIn(lookup.expression).includes(test.name)) return false;

  const [tested] = membersMeantBy(test, lookup);
  if (!tested || isStatic(tested.member)) return false;
  const isOfOtherObject = test.receiver?.kind === 'name' && test.receiver.variable !== undefined;
  return isOfOtherObject || isOverridable(tested);
}

export function isNullTest({ condition, subject }: Pick<Guard, 'condition' | 'subject'>): boolean {
  if (subject) return isNothing(condition);
  if (condition.kind === 'call') return condition.name.startsWith('IsNullOr');
  if (condition.kind !== 'operation') return false;
  const { operator, operands } = condition;
  if (operator === '!' || operator === '&&' || operator === '||')
    return operands.every((operand) => isNullTest({ condition: operand }));
  return ['==', '!=', 'is'].includes(operator) && operands.some(isNothing);
}

function isNothing(value: Expression): boolean {
  if (value.kind === 'operation' && operatorOf(value) === 'not') return value.operands.every(isNothing);
  return (
    isNull(value) || (value.kind === 'text' && value.value === '') || /^[sS]tring\.Empty$/.test(dottedName(value) ?? '')
  );
}
