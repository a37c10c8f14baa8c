// What all the callers of a member pass to it.

import type { Expression } from '../../syntax/csharp/expression';
import { guardsOf } from '../../syntax/csharp/guards';
import type { Evaluator } from '../evaluator';
import type { MemberScope } from '../program/scope';
import { canRun } from './conditions';
import { enter, unknownIn, type Value, valueForParameter } from './frame';
import { valuesWrittenTo } from './variables';

/** What a parameter gets, from those callers whose other arguments let the code get as far as `read`. */
export function sourcesInCallers(
  target: MemberScope,
  position: number,
  evaluator: Evaluator,
  read?: Expression,
): Value[] {
  if (target.member.kind === 'property') return passedToSetter(target, evaluator);
  const { calls, hasOthers } = evaluator.searches.callersOf(target) ?? { calls: [], hasOthers: true };
  const sources: Value[] = hasOthers ? [unknownIn(target)] : [];
  const isGuarded = read !== undefined && guardsOf(read).next().done === false;
  for (const { use, invocation } of calls) {
    if (isGuarded && !canRun(read, enter(invocation, use, { target, instance: undefined }), evaluator)) continue;
    const { callee, values, call } = invocation;
    const parameter = callee.member.parameters[position];
    const given = parameter && valueForParameter(parameter, values[position] ?? [], call, use);
    if (given) sources.push({ ...given, isStored: true });
    else if (parameter?.defaultValue)
      sources.push({ expression: parameter.defaultValue, frame: callee, isStored: true });
  }
  return sources;
}

function passedToSetter(property: MemberScope, evaluator: Evaluator): Value[] {
  const writes = evaluator.searches.writesTo(property)?.certain ?? [];
  const values = writes.flatMap((use) => valuesWrittenTo(use.expression, use, evaluator));
  return [...values.map((value) => ({ ...value, isStored: true })), unknownIn(property)];
}
