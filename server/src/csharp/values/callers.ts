// What all the callers of a member pass to it.

import { bodyOf, isPrimaryConstructor } from '../../syntax/csharp/body';
import type { Expression } from '../../syntax/csharp/expression';
import { guardsOf } from '../../syntax/csharp/guards';
import type { Evaluator } from '../evaluator';
import { isInterface, type MemberScope, type Use } from '../program/scope';
import { canRun } from './conditions';
import { enter, type Frame, unknownIn, type Value, valueForParameter } from './frame';
import { valuesWrittenTo } from './variables';

/** A member, and what is known of the object that it runs on. */
type Callee = MemberScope & Pick<Frame, 'instance'>;

/** What a parameter gets, from those callers whose other arguments let the code get as far as `read`. */
export function sourcesInCallers(target: Callee, position: number, evaluator: Evaluator, read?: Expression): Value[] {
  if (target.member.kind === 'property') return passedToSetter(target, evaluator);
  const { calls, hasOthers } = evaluator.searches.callersOf(target) ?? { calls: [], hasOthers: true };
  const sources: Value[] = [];
  const isGuarded = read !== undefined && guardsOf(read).next().done === false;
  for (const { use, invocation } of calls) {
    const caller = frameOfCall(use, target);
    if (!caller) continue;
    if (isGuarded && !canRun(read, enter(invocation, caller, { target, instance: undefined }), evaluator)) continue;
    const { callee, values, call } = invocation;
    const parameter = callee.member.parameters[position];
    const given = parameter && valueForParameter(parameter, values[position] ?? [], call, caller);
    if (given) sources.push({ ...given, isStored: true });
    else if (parameter?.defaultValue)
      sources.push({ expression: parameter.defaultValue, frame: callee, isStored: true });
  }
  return hasOthers ? [unknownIn(target), ...sources] : sources;
}

/** None for a call of a constructor that makes an object of another class than the one in question. */
function frameOfCall(use: Use, { program, type, member, instance }: Callee): Frame | undefined {
  const { types } = program;
  if (member.kind !== 'constructor' || !instance || instance.type === types.of(type) || isInterface(instance.type))
    return use;
  const heir = isChainedCall(use) ? types.of(use.type) : undefined;
  if (!heir) return undefined;
  if (types.typeAndBasesOf(instance.type).includes(heir)) return { ...use, instance: { type: instance.type } };
  return types.typeAndBasesOf(heir).includes(instance.type) ? use : undefined;
}

/** Whether it is the `: base(…)` or `: this(…)` of a constructor. */
function isChainedCall({ file, member, expression }: Use): boolean {
  if (member?.kind !== 'constructor') return false;
  if (isPrimaryConstructor(member)) return bodyOf({ file, member }).root.statements[0] === expression;
  return expression.name === 'base' || expression.name === 'this';
}

function passedToSetter(property: MemberScope, evaluator: Evaluator): Value[] {
  const writes = evaluator.searches.writesTo(property)?.certain ?? [];
  const values = writes.flatMap((use) => valuesWrittenTo(use.expression, use, evaluator));
  return [...values.map((value) => ({ ...value, isStored: true })), unknownIn(property)];
}
