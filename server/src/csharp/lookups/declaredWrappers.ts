import { OPTIONAL_LOOKUP, PLAIN_LOOKUP } from '../../translation/reference';
import { argumentFor, dottedName, type Expression } from '../../syntax/csharp/expression';
import { lastNameOf } from '../../syntax/csharp/outline/declarations';
import { emptySpanAt } from '../../text/span';
import { typeNameOf } from '../program/resolve';
import type { Use } from '../program/scope';
import type { KeyUse } from '../rules';

/** A helper whose source Modlang cannot see, as modlang.json describes it. */
export interface DeclaredWrapper {
  /** `Method` or `Class.Method`. */
  readonly method: string;
  /** The key that the helper looks up, with `{0}` for its first argument and so on. */
  readonly key: string;
  readonly optional: boolean;
}

export const methodNameOf = ({ method }: DeclaredWrapper): string => lastNameOf(method);

/** The key that a use looks up, if it is a call of this declared wrapper. */
export function keysOfDeclared(wrapper: DeclaredWrapper, use: Use): KeyUse[] {
  const { expression } = use;
  if (expression.kind !== 'call' || expression.name !== methodNameOf(wrapper)) return [];
  if (!mayBeOnClassOf(wrapper, use)) return [];

  // Splitting at the placeholders gives texts and argument numbers by turns.
  const parts: Expression[] = [];
  for (const [index, segment] of wrapper.key.split(/\{(\d+)\}/).entries()) {
    if (index % 2 === 0) {
      parts.push({ kind: 'text', value: segment, ...emptySpanAt(expression.start) });
      continue;
    }
    const argument = argumentFor(expression.args, Number(segment));
    if (!argument) return [];
    parts.push(argument);
  }
  const lastArgument = parts.at(-2);
  const { start, end } = lastArgument ?? expression;
  const lookup = wrapper.optional ? OPTIONAL_LOOKUP : PLAIN_LOOKUP;
  return [{ key: { kind: 'concatenation', parts, start, end }, lookup }];
}

function mayBeOnClassOf({ method }: DeclaredWrapper, use: Use): boolean {
  const className = method.split('.').at(-2);
  const { receiver } = use.expression;
  if (className === undefined || !receiver) return true;
  const writtenName = dottedName(receiver)?.split('.').at(-1);
  return writtenName === className || typeNameOf(receiver, use) === className;
}
