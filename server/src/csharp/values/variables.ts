// Where locals and parameters get their values.

import { bodyOf } from '../../syntax/csharp/body';
import {
  argumentFor,
  type Assignment,
  type Collection,
  type Lambda,
  type Name,
  type Named,
  type Operation,
  type Variable,
} from '../../syntax/csharp/expression';
import { isStringType } from '../../syntax/csharp/outline/declarations';
import { elementTypeOf, isBooleanType, isNumberType } from '../../syntax/csharp/typeNames';
import { assignmentTo } from '../../syntax/csharp/walk';
import { encloses } from '../../text/span';
import type { Evaluator } from '../evaluator';
import { invocationsOf } from '../program/calls';
import { sourcesInCallers } from './callers';
import { elementsOf, elementsSeenBy, lookedUpIn, partsOf } from './collections';
import { undecidedGuardsOf } from './conditions';
import { callsOfLambda, listFormattedBy } from './delegates';
import { enter, enterLambda, type Frame, isTooDeep, unknownIn, type Value } from './frame';
import { writesReaching } from './reachingWrites';

/** A method with such a parameter may be a wrapper. */
export const canCarryKey = (type: string): boolean => isStringType(type) || isStringType(elementTypeOf(type) ?? '');

/** Counters and flags are written in many places, and say nothing about keys. */
export const isWorthFollowing = (type: string): boolean => !isNumberType(type) && !isBooleanType(type);

export function sourcesOfVariable(read: Name, variable: Variable, frame: Frame, evaluator: Evaluator): Value[] {
  const { writes, isDefinite } = writesReaching(read, variable, frame, evaluator);
  if (!evaluator.budget.spend(writes.length)) return [unknownIn(frame)];
  const written = writes.flatMap((write) =>
    write.parent?.kind === 'lambda'
      ? passedToLambda(read, write, write.parent, frame, evaluator)
      : valuesWrittenTo(write, frame, evaluator),
  );
  const { parameter } = variable;
  if (isDefinite || parameter === undefined) return written;
  return [...passedToMember(read, variable, parameter, frame, evaluator), ...written];
}

function passedToMember(read: Name, variable: Variable, position: number, frame: Frame, evaluator: Evaluator): Value[] {
  const passed = frame.passed?.get(variable);
  if (passed) return [isGivenToObject(passed, frame) ? { ...passed, isStored: true } : passed];
  const isOfSetter = frame.member?.kind === 'property';
  if (frame.isOpen && canCarryKey(variable.type) && !isOfSetter) return [{ ...unknownIn(frame), parameter: position }];
  const { program, file, type, member, instance } = frame;
  if (!type || !member || evaluator.isShallow || !isWorthFollowing(variable.type)) return [unknownIn(frame)];
  return sourcesInCallers({ program, file, type, member, instance }, position, evaluator, read);
}

/** The constructor is the same for all objects, so the place of such a value is in the `new`. */
const isGivenToObject = ({ argument }: Value, { member }: Frame): boolean =>
  member?.kind === 'constructor' && !argument;

/** What a variable or a member gets at a place where it is written to. */
export function valuesWrittenTo(target: Named, frame: Frame, evaluator: Evaluator): Value[] {
  const { parent } = target;
  switch (parent?.kind) {
    case 'assignment':
      return valuesAssignedBy(parent, frame, evaluator);
    case 'collection':
      return deconstructedInto(target, parent, frame, evaluator);
    case 'operation':
      return valuesFromOperation(parent, frame, evaluator);
    case 'choice':
    case 'if':
      return [parent.subject ? { expression: parent.subject, frame } : unknownIn(frame)];
    default:
      return [unknownIn(frame)];
  }
}

function valuesAssignedBy(assignment: Assignment, frame: Frame, evaluator: Evaluator): Value[] {
  const { operator, value } = assignment;
  if (operator === 'in') return elementsOf({ expression: value, frame }, evaluator);
  // What `+=` gives is worked out from the assignment as a whole.
  return [{ expression: operator === '=' || operator === '??=' ? value : assignment, frame }];
}

function deconstructedInto(target: Named, tuple: Collection, frame: Frame, evaluator: Evaluator): Value[] {
  const assignment = assignmentTo(tuple);
  if (!assignment) return [unknownIn(frame)];
  const position = tuple.items.findIndex(({ value }) => value === target);
  return valuesAssignedBy(assignment, frame, evaluator).flatMap((whole) => partsOf(whole, { position }, evaluator));
}

function passedToLambda(read: Name, parameter: Name, lambda: Lambda, frame: Frame, evaluator: Evaluator): Value[] {
  const passed = parameter.variable && frame.passed?.get(parameter.variable);
  if (passed) return [passed];
  const position = lambda.parameters.indexOf(parameter);
  const { parent } = lambda;
  const listed = parent?.kind === 'call' ? listFormattedBy(lambda, parent, frame) : undefined;
  if (listed) return elementsOf({ expression: listed, frame }, evaluator);
  const isVisitor = parent?.kind === 'call' && position === 0 && invocationsOf(parent, frame).length === 0;
  if (isVisitor) return elementsSeenBy(parent, frame, evaluator);
  if (evaluator.isShallow) return [unknownIn(frame)];

  const { calls, hasOthers } = callsOfLambda(lambda, frame, evaluator);
  if (!evaluator.budget.spend(calls.length)) return [unknownIn(frame)];
  const values: Value[] = hasOthers || calls.length === 0 ? [unknownIn(frame)] : [];
  for (const { expression: call, frame: caller } of calls) {
    const expression = argumentFor(call.args, position, parameter.name);
    if (!expression) {
      values.push(unknownIn(frame));
      continue;
    }
    const guards = undecidedGuardsOf(read, enterLambda(lambda, frame, call, caller), evaluator);
    const isConditional = guards?.some(({ condition }) => encloses(lambda, condition));
    const givenAt = { expression, frame: caller };
    if (guards) values.push({ ...givenAt, givenAt, isStored: isConditional });
  }
  return values;
}

function valuesFromOperation(operation: Operation, frame: Frame, evaluator: Evaluator): Value[] {
  const { operator, operands, parent: call } = operation;
  if (operator === 'not' && call?.kind === 'operation') return valuesFromOperation(call, frame, evaluator);
  if (operator === 'or' && call?.kind === 'if' && call.subject) return [{ expression: call.subject, frame }];
  if (operator === 'is' && operands[0]) return [{ expression: operands[0], frame }];
  const isPassed = operator === 'out' || operator === 'ref';
  if (!isPassed || call?.kind !== 'call' || isTooDeep(frame) || evaluator.isShallow) return [unknownIn(frame)];

  const [invocation, overload] = invocationsOf(call, frame);
  if (!invocation) return call.name === 'TryGetValue' ? lookedUpIn(call, frame, evaluator) : [unknownIn(frame)];
  const position = invocation.values.findIndex((values) => values.includes(operation));
  const writes: readonly Name[] = bodyOf(invocation.callee).parameters[position]?.writes ?? [];
  if (overload || writes.length === 0) return [unknownIn(frame)];
  const callee = enter(invocation, frame, { target: invocation.callee, instance: undefined });
  const fromCallee = (): Value[] => writes.flatMap((write) => valuesWrittenTo(write, callee, evaluator));
  return evaluator.budget.within(fromCallee, [unknownIn(frame)]);
}
