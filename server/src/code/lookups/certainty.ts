// How far the conditions around a lookup cast doubt on a missing key.

import { dottedName, type Expression, isNull, operatorOf } from '../../syntax/csharp/expression';
import { type Guard, guardsOf } from '../../syntax/csharp/guards';
import { isBooleanType } from '../../syntax/csharp/typeNames';
import { MAX_GUARDS } from '../values/conditions';
import type { Flow } from './route';

/** Whether a wrapper's lookup hangs on one of its `bool` parameters, and the caller's value for that is not known. */
export const dependsOnFlag = ({ guards }: Flow): boolean => guards.some(({ guard }) => mentionsFlag(guard.condition));

function mentionsFlag(condition: Expression): boolean {
  if (condition.kind === 'operation') return condition.operands.some(mentionsFlag);
  const variable = condition.kind === 'name' ? condition.variable : undefined;
  return variable?.parameter !== undefined && isBooleanType(variable.type);
}

/** Whether anything but a test for null or for an empty text lies between a lookup and the start of its member. */
export function isGuarded({ route, guards }: Flow): boolean {
  let count = 0;
  for (const guard of guardsOf(route.use.expression)) if (++count > MAX_GUARDS || !isNullTest(guard)) return true;
  return guards.some(({ guard }) => !isNullTest(guard));
}

function isNullTest({ condition, subject }: Pick<Guard, 'condition' | 'subject'>): boolean {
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
