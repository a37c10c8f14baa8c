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

/** The values that a parameter gets, from the callers whose other arguments let the code get as far as `read`. */
export function sourcesInCallers(target: Callee, position: number, evaluator: Evaluator, read?: Expression): Value[] {
  if (target.member.kind === 'property') return passedToSetter(target, evaluator);
  const callers = evaluator.searches.callersOf(target);
  if (!callers) return [unknownIn(target)];

  const sources: Value[] = [];
  if (callers.hasOthers) sources.push(unknownIn(target));
  const isGuarded = read !== undefined && guardsOf(read).next().done === false;
  for (const { use, invocation } of callers.calls) {
    const caller = frameOfCall(use, target);
    if (!caller) continue;
    if (isGuarded) {
      const frame = enter(invocation, caller, { target, instance: undefined });
      if (!canRun(read, frame, evaluator)) continue;
    }
    const { callee, values, call } = invocation;
    const parameter = callee.member.parameters[position];
    if (!parameter) continue;
    const given = valueForParameter(parameter, values[position] ?? [], call, caller);
    const { defaultValue } = parameter;
    if (given) sources.push({ ...given, isStored: true });
    else if (defaultValue) sources.push({ expression: defaultValue, frame: callee, isStored: true });
  }
  return sources;
}

/**
 * The frame that a call is made in. Undefined if it constructs an object of another class than the callee's instance.
 */
function frameOfCall(use: Use, { program, type, member, instance }: Callee): Frame | undefined {
  const { types } = program;
  if (member.kind !== 'constructor' || !instance) return use;
  if (instance.type === types.of(type) || isInterface(instance.type)) return use;
  if (!isChainedCall(use)) return undefined;

  const subtype = types.of(use.type);
  if (!subtype) return undefined;
  if (types.typeAndBasesOf(instance.type).includes(subtype)) return { ...use, instance: { type: instance.type } };
  if (types.typeAndBasesOf(subtype).includes(instance.type)) return use;
  return undefined;
}

/** Whether a use is the `: base(…)` or `: this(…)` of a constructor. */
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
