// Where a lambda is called: it is followed forwards through variables, members and the mod's own methods.

import { bodyOf } from '../../syntax/csharp/body';
import type { Argument, Call, Creation, Expression, Lambda } from '../../syntax/csharp/expression';
import { enclosingLambda, isWritten } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { invocationsOf, positionOf } from '../program/calls';
import { fieldCapturing } from '../program/members';
import { membersMeantBy } from '../program/resolve';
import type { MemberScope } from '../program/scope';
import { type Frame, type Located, within } from './frame';
import { LISTS_BY_CALLBACK } from './libraries';

interface DelegateCall extends Located {
  readonly expression: Call;
}

export interface DelegateCalls {
  readonly calls: readonly DelegateCall[];
  /** Whether the lambda also goes where it cannot be followed. */
  readonly hasOthers: boolean;
}

export function callsOfLambda(lambda: Lambda, frame: Frame, evaluator: Evaluator): DelegateCalls {
  const calls: DelegateCall[] = [];
  const pending: Located[] = [{ expression: lambda, frame }];
  const seen = new Set<Expression>();
  let hasOthers = false;
  for (const holder of pending) {
    const uses = evaluator.budget.spend() && usesAfter(holder, evaluator);
    if (!uses) {
      hasOthers = true;
      continue;
    }
    for (const use of uses) {
      const { expression } = use;
      if (seen.has(expression)) continue;
      seen.add(expression);
      if (expression.kind === 'call') calls.push({ expression, frame: use.frame });
      else pending.push(use);
    }
  }
  return { calls, hasOthers };
}

/** The argument whose elements a library passes to a lambda in the same call. */
export function listFormattedBy(lambda: Lambda, call: Call, frame: Frame): Expression | undefined {
  const [invocation] = invocationsOf(call, frame);
  const parameterNameOf = ({ name, value }: Argument): string | undefined => {
    if (name !== undefined || !invocation) return name;
    return invocation.callee.member.parameters[positionOf(value, invocation)]?.name;
  };
  const callback = call.args.find(({ value }) => value === lambda);
  if (!callback) return undefined;
  const listName = LISTS_BY_CALLBACK.get(parameterNameOf(callback) ?? '');
  if (listName === undefined) return undefined;
  return call.args.find((argument) => parameterNameOf(argument) === listName)?.value;
}

/** Follows a delegate one step, to its calls and the reads that hand it on. Undefined if they cannot be told. */
function usesAfter({ expression, frame }: Located, evaluator: Evaluator): Located[] | undefined {
  const { parent } = expression;
  if (parent?.kind === 'assignment' && parent.target.kind === 'name') {
    const { target } = parent;
    if (target.variable) return within(frame, target.variable.reads);
    const [member] = membersMeantBy(target, frame);
    return member && readsOf(member, evaluator);
  }
  if (parent?.kind === 'return') {
    const { program, file, type, member } = frame;
    const isValueOfMember = type && member && member.kind !== 'method' && !enclosingLambda(parent);
    if (!isValueOfMember) return undefined;
    return readsOf({ program, file, type, member }, evaluator);
  }
  if (parent?.kind !== 'call' && parent?.kind !== 'new') return undefined;
  if (parent.receiver !== expression) return readsInCallee(expression, parent, frame, evaluator);
  if (parent.name === 'Invoke') return within(frame, [parent]);
  return undefined;
}

function readsOf(member: MemberScope, { searches, isShallow }: Evaluator): Located[] | undefined {
  if (isShallow) return undefined;
  const reads = searches.usesOf(member)?.certain.filter((use) => !isWritten(use.expression));
  return reads?.map((use) => ({ expression: use.expression, frame: use }));
}

function readsInCallee(
  argument: Expression,
  call: Call | Creation,
  frame: Frame,
  evaluator: Evaluator,
): Located[] | undefined {
  const [invocation, overload] = invocationsOf(call, frame);
  if (!invocation || overload) return undefined;
  const { callee } = invocation;
  const position = positionOf(argument, invocation);
  const reads = within(callee, bodyOf(callee).parameters[position]?.reads ?? []);
  if (callee.type.primaryConstructor !== callee.member) return reads;

  const field = fieldCapturing(callee, position);
  const readsAsField = field && readsOf(field, evaluator);
  if (!readsAsField) return undefined;
  return [...reads, ...readsAsField];
}
