// Where locals and parameters get their values.

import { bodyOf } from '../../syntax/csharp/body';
import {
  argumentFor,
  type Assignment,
  type Call,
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
import { invocationsOf, positionOf } from '../program/calls';
import { sourcesInCallers } from './callers';
import { elementsOf, elementsSeenBy, lookedUpIn } from './collections';
import { undecidedGuardsOf } from './conditions';
import { callsOfLambda, listFormattedBy } from './delegates';
import { enter, enterLambda, type Frame, isTooDeep, unknownIn, type Value } from './frame';
import { writesReaching } from './reachingWrites';
import { partsOf } from './tuples';

/** Whether a type is a string or a collection of strings. A method with such a parameter may be a wrapper. */
export const canCarryKey = (type: string): boolean => isStringType(type) || isStringType(elementTypeOf(type) ?? '');

/** Counters and flags are not followed: they are written in many places, and say nothing about keys. */
export const isWorthFollowing = (type: string): boolean => !isNumberType(type) && !isBooleanType(type);

export function sourcesOfVariable(read: Name, variable: Variable, frame: Frame, evaluator: Evaluator): Value[] {
  const { writes, isDefinite } = writesReaching(read, variable, frame, evaluator);
  if (!evaluator.budget.spend(writes.length)) return [unknownIn(frame)];
  const written = writes.flatMap((write) => {
    if (write.parent?.kind === 'lambda') return passedToLambda(read, write, write.parent, frame, evaluator);
    return valuesWrittenTo(write, frame, evaluator);
  });
  const { parameter } = variable;
  if (isDefinite || parameter === undefined) return written;
  return [...passedToMember(read, variable, parameter, frame, evaluator), ...written];
}

function passedToMember(read: Name, variable: Variable, position: number, frame: Frame, evaluator: Evaluator): Value[] {
  const { program, file, type, member, instance } = frame;
  const passed = frame.passed?.get(variable);
  // A constructor is the same for all objects, so a value that it is passed counts as stored by the `new`.
  if (passed && member?.kind === 'constructor' && !passed.argument) return [{ ...passed, isStored: true }];
  if (passed) return [passed];

  const isOfSetter = member?.kind === 'property';
  if (frame.isOpen && canCarryKey(variable.type) && !isOfSetter) return [{ ...unknownIn(frame), parameter: position }];
  if (!type || !member || evaluator.isShallow || !isWorthFollowing(variable.type)) return [unknownIn(frame)];
  return sourcesInCallers({ program, file, type, member, instance }, position, evaluator, read);
}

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
      if (!parent.subject) return [unknownIn(frame)];
      return [{ expression: parent.subject, frame }];
    default:
      return [unknownIn(frame)];
  }
}

function valuesAssignedBy(assignment: Assignment, frame: Frame, evaluator: Evaluator): Value[] {
  const { operator, value } = assignment;
  if (operator === 'in') return elementsOf({ expression: value, frame }, evaluator);
  if (operator === '=' || operator === '??=') return [{ expression: value, frame }];
  // What `+=` gives is worked out from the assignment as a whole.
  return [{ expression: assignment, frame }];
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
  if (parent?.kind === 'call') {
    const list = listFormattedBy(lambda, parent, frame);
    if (list) return elementsOf({ expression: list, frame }, evaluator);
    const mayGetElements = position === 0 && invocationsOf(parent, frame).length === 0;
    if (mayGetElements) return elementsSeenBy(parent, frame, evaluator);
  }
  if (evaluator.isShallow) return [unknownIn(frame)];

  const { calls, hasOthers } = callsOfLambda(lambda, frame, evaluator);
  if (!evaluator.budget.spend(calls.length)) return [unknownIn(frame)];
  const values: Value[] = [];
  if (hasOthers || calls.length === 0) values.push(unknownIn(frame));
  for (const { expression: call, frame: caller } of calls) {
    const expression = argumentFor(call.args, position, parameter.name);
    if (!expression) {
      values.push(unknownIn(frame));
      continue;
    }
    const guards = undecidedGuardsOf(read, enterLambda(lambda, frame, call, caller), evaluator);
    if (!guards) continue;
    const isConditional = guards.some(({ condition }) => encloses(lambda, condition));
    const givenAt = { expression, frame: caller };
    values.push({ ...givenAt, givenAt, isStored: isConditional });
  }
  return values;
}

/** What a variable gets from a pattern, as in `x is string name`, or as an `out` or `ref` argument. */
function valuesFromOperation(operation: Operation, frame: Frame, evaluator: Evaluator): Value[] {
  const { operator, operands, parent } = operation;
  if (operator === 'not' && parent?.kind === 'operation') return valuesFromOperation(parent, frame, evaluator);
  if (operator === 'or' && parent?.kind === 'if' && parent.subject) return [{ expression: parent.subject, frame }];
  if (operator === 'is' && operands[0]) return [{ expression: operands[0], frame }];
  const isByReference = operator === 'out' || operator === 'ref';
  if (isByReference && parent?.kind === 'call') return writtenByCallee(operation, parent, frame, evaluator);
  return [unknownIn(frame)];
}

/** What a call writes to one of its `out` or `ref` arguments. */
function writtenByCallee(argument: Operation, call: Call, frame: Frame, evaluator: Evaluator): Value[] {
  const unknown = [unknownIn(frame)];
  if (isTooDeep(frame) || evaluator.isShallow) return unknown;
  const [invocation, overload] = invocationsOf(call, frame);
  if (!invocation && call.name === 'TryGetValue') return lookedUpIn(call, frame, evaluator);
  if (!invocation || overload) return unknown;

  const position = positionOf(argument, invocation);
  const writes: readonly Name[] = bodyOf(invocation.callee).parameters[position]?.writes ?? [];
  if (writes.length === 0) return unknown;
  const callee = enter(invocation, frame, { target: invocation.callee, instance: undefined });
  const find = (): Value[] => writes.flatMap((write) => valuesWrittenTo(write, callee, evaluator));
  return evaluator.budget.within(find, unknown);
}
