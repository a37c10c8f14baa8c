// Conditions that only ask whether something is null or empty.

import { dottedName, type Expression, isNull } from './expression';
import type { Guard } from './guards';

const COMPARISONS = ['==', '!=', 'is'];
const NEGATIONS = ['!', '!=', 'not'];

export function isNullTest({ condition, subject }: Pick<Guard, 'condition' | 'subject'>): boolean {
  if (subject) return isNullOrEmpty(condition);
  if (condition.kind === 'call') return condition.name.startsWith('IsNullOr');
  if (condition.kind !== 'operation') return false;
  const { operator, operands } = condition;
  if (operator === '!' || operator === '&&' || operator === '||')
    return operands.every((operand) => isNullTest({ condition: operand }));
  return COMPARISONS.includes(operator) && operands.some(isNullOrEmpty);
}

function isNullOrEmpty(value: Expression): boolean {
  if (value.kind === 'operation' && value.operator === 'not') return value.operands.every(isNullOrEmpty);
  if (value.kind === 'text') return value.value === '';
  return isNull(value) || /^[sS]tring\.Empty$/.test(dottedName(value) ?? '');
}

/** Whether the code behind a null test runs when a value is missing, as a fallback does, and not when it is there. */
export function needsNull({ condition, mustHold }: Pick<Guard, 'condition' | 'mustHold'>): boolean {
  if (condition.kind !== 'operation') return mustHold;
  const { operator, operands } = condition;
  const holdsForOperands = NEGATIONS.includes(operator) ? !mustHold : mustHold;
  const tests = COMPARISONS.includes(operator) ? operands.filter(isNullOrEmpty) : operands;
  return tests.some((test) => needsNull({ condition: test, mustHold: holdsForOperands }));
}
