import type { Span } from '../../text/span';
import type { StringForm } from './strings';

/** As much of a C# expression as can matter to the value of a string. */
export type Expression = Text | Concatenation | Choice | Name | Call | Creation | Constant | Unknown;

/** Literal text. The span lies inside the quotes. */
export interface Text extends Span {
  readonly kind: 'text';
  readonly value: string;
  /** Absent where the text is not typed as a string, as with `nameof`. */
  readonly form?: StringForm;
  readonly isUnclosed?: boolean;
}

/** `a + b`, or an interpolated string. */
export interface Concatenation extends Span {
  readonly kind: 'concatenation';
  readonly parts: readonly Expression[];
}

/** The arms of `?:`, `??` or `switch`. */
export interface Choice extends Span {
  readonly kind: 'choice';
  readonly options: readonly Expression[];
}

interface Named extends Span {
  readonly name: string;
  readonly nameStart: number;
  /** What stands before the dot. */
  readonly receiver?: Expression;
  readonly typeArguments?: string;
}

export interface Name extends Named {
  readonly kind: 'name';
  /** Set when the name is a local variable or a parameter. */
  readonly variable?: Variable;
}

export interface Call extends Named {
  readonly kind: 'call';
  readonly args: readonly Argument[];
}

/** `new T(…) { … }`. The name is empty for anonymous objects and target-typed `new`. */
export interface Creation extends Named {
  readonly kind: 'new';
  readonly args: readonly Argument[];
  readonly isArray: boolean;
  readonly initializers: readonly Argument[];
}

/** A number, `true`, `false` or `null`. */
export interface Constant extends Span {
  readonly kind: 'constant';
  readonly source: string;
}

export interface Unknown extends Span {
  readonly kind: 'unknown';
}

export interface Argument {
  readonly name?: string;
  readonly value: Expression;
}

export interface Variable {
  /** As written; empty for `var` and for lambda parameters. */
  readonly type: string;
  /** Its position, for a parameter of the enclosing member that is never assigned to. */
  readonly parameter?: number;
  /** Its value, for a local that is assigned only where it is declared. */
  readonly value?: Expression;
}

export const nameSpanOf = ({ nameStart, name }: Pick<Named, 'name' | 'nameStart'>): Span => ({
  start: nameStart,
  end: nameStart + name.length,
});

/** `a.b.c` for a chain of plain names. */
export function dottedName(expression: Expression | undefined): string | undefined {
  if (expression?.kind !== 'name') return undefined;
  if (!expression.receiver) return expression.name;
  const receiver = dottedName(expression.receiver);
  return receiver === undefined ? undefined : `${receiver}.${expression.name}`;
}

export const isConstant = (expression: Expression | undefined, source: string): boolean =>
  expression?.kind === 'constant' && expression.source === source;

/** The argument for a parameter, whether it is passed by position or by name. */
export function argumentFor(args: readonly Argument[], position: number, name?: string): Expression | undefined {
  const named = name === undefined ? undefined : args.find((argument) => argument.name === name);
  const positional = args[position];
  return (named ?? (positional?.name === undefined ? positional : undefined))?.value;
}
