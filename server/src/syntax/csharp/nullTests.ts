// Conditions that only ask whether something is null or empty.

import { dottedName, type Expression, isNull, operatorOf } from './expression';
import type { Guard } from './guards';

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

/** For such a test: whether the code runs where something is missing, as a fallback does, rather than where all is there. */
export function needsNull({ condition, mustHold }: Pick<Guard, 'condition' | 'mustHold'>): boolean {
  if (condition.kind !== 'operation') return mustHold;
  const { operator, operands } = condition;
  const holdsForOperands = ['!', '!=', 'not'].includes(operator) ? !mustHold : mustHold;
  const tests = operator === '==' || operator === '!=' || operator === 'is' ? operands.filter(isNothing) : operands;
  return tests.some((test) => needsNull({ condition: test, mustHold: holdsForOperands }));
}
