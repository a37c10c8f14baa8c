// Where a lambda is called: it is followed forwards through variables, members and the mod's own methods.

import { bodyOf } from '../../syntax/csharp/body';
import type { Argument, Call, Creation, Expression, Lambda } from '../../syntax/csharp/expression';
import { enclosingLambda, isWritten } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { invocationsOf } from '../program/calls';
import { membersMeantBy } from '../program/resolve';
import type { MemberScope } from '../program/scope';
import { type Frame, type Located, within } from './frame';

export interface DelegateCalls {
  readonly calls: readonly { readonly expression: Call; readonly frame: Frame }[];
  /** Whether it also goes where it cannot be followed. */
  readonly hasOthers: boolean;
}

export function callsOfLambda(lambda: Lambda, frame: Frame, evaluator: Evaluator): DelegateCalls {
  const calls: DelegateCalls['calls'][number][] = [];
  const pending: Located[] = [{ expression: lambda, frame }];
  const seen = new Set<Expression>();
  let hasOthers = false;
  for (const holder of pending) {
    const uses = evaluator.budget.spend() ? usesAfter(holder, evaluator) : undefined;
    hasOthers ||= uses === undefined;
    for (const use of uses ?? []) {
      const { expression } = use;
      if (seen.has(expression)) continue;
      seen.add(expression);
      if (expression.kind === 'call') calls.push({ expression, frame: use.frame });
      else pending.push(use);
    }
  }
  return { calls, hasOthers };
}

/** Parameters of libraries that are called with each element of another: Generic Mod Config Menu's `AddTextOption`. */
const CALLED_WITH_ELEMENTS_OF = new Map([['formatAllowedValue', 'allowedValues']]);

/** The argument whose elements a library passes to a lambda in the same call. */
export function listFormattedBy(lambda: Lambda, call: Call, frame: Frame): Expression | undefined {
  const [invocation] = invocationsOf(call, frame);
  const nameOf = ({ name, value }: Argument): string | undefined =>
    name ?? invocation?.callee.member.parameters[invocation.values.findIndex((values) => values.includes(value))]?.name;
  const own = call.args.find(({ value }) => value === lambda);
  const listName = own && CALLED_WITH_ELEMENTS_OF.get(nameOf(own) ?? '');
  return listName === undefined ? undefined : call.args.find((other) => nameOf(other) === listName)?.value;
}

/** One step on: the calls of a delegate, and the reads that hand it on. Undefined if they cannot be told. */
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
    return isValueOfMember ? readsOf({ program, file, type, member }, evaluator) : undefined;
  }
  if (parent?.kind !== 'call' && parent?.kind !== 'new') return undefined;
  if (parent.receiver === expression) return parent.name === 'Invoke' ? within(frame, [parent]) : undefined;
  return readsInCallee(expression, parent, frame, evaluator);
}

function readsOf(member: MemberScope, { searches, isShallow }: Evaluator): Located[] | undefined {
  const uses = isShallow ? undefined : searches.usesOf(member)?.certain;
  return uses?.filter((use) => !isWritten(use.expression)).map((use) => ({ expression: use.expression, frame: use }));
}

function readsInCallee(
  argument: Expression,
  call: Call | Creation,
  frame: Frame,
  evaluator: Evaluator,
): Located[] | undefined {
  const [invocation, overload] = invocationsOf(call, frame);
  if (!invocation || overload) return undefined;
  const { callee, values } = invocation;
  const position = values.findIndex((passed) => passed.includes(argument));
  const reads = within(callee, bodyOf(callee).parameters[position]?.reads ?? []);
  if (callee.type.primaryConstructor !== callee.member) return reads;

  // The other members of a class read a parameter of its primary constructor as a field.
  const type = callee.program.types.of(callee.type);
  const [field] = type ? callee.program.membersOf(type, callee.member.parameters[position]?.name ?? '') : [];
  const captured = field && readsOf(field, evaluator);
  return captured && [...reads, ...captured];
}
