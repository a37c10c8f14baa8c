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
  /** The key that it looks up, with `{0}` for its first argument and so on. */
  readonly key: string;
  readonly optional: boolean;
}

export const methodNameOf = ({ method }: DeclaredWrapper): string => lastNameOf(method);

export function keysOfDeclared(wrapper: DeclaredWrapper, use: Use): KeyUse[] {
  const { expression } = use;
  const owner = wrapper.method.split('.').at(-2);
  if (expression.kind !== 'call' || expression.name !== methodNameOf(wrapper)) return [];
  const { receiver } = expression;
  const owners = receiver ? [dottedName(receiver)?.split('.').at(-1), typeNameOf(receiver, use)] : [owner];
  if (owner !== undefined && !owners.includes(owner)) return [];

  const parts = wrapper.key
    .split(/\{(\d+)\}/)
    .map((part, index): Expression | undefined =>
      index % 2 === 0
        ? { kind: 'text', value: part, ...emptySpanAt(expression.start) }
        : argumentFor(expression.args, Number(part)),
    );
  if (!parts.every((part) => part !== undefined)) return [];
  const { start, end } = parts.at(-2) ?? expression;
  return [
    { key: { kind: 'concatenation', parts, start, end }, lookup: wrapper.optional ? OPTIONAL_LOOKUP : PLAIN_LOOKUP },
  ];
}
