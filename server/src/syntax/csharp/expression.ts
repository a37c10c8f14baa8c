import type { Span } from '../../text/span';
import type { Block, SyntaxNode } from './statement';
import type { StringForm } from './strings';

/** As much of a C# expression as can matter to where a value comes from and where it goes. */
export type Expression =
  | Text
  | Concatenation
  | Choice
  | Name
  | Call
  | Creation
  | Collection
  | Element
  | Assignment
  | Lambda
  | Cast
  | Operation
  | Constant
  | Unknown;

export interface Syntax extends Span {
  /** Set when a member's body is bound. */
  parent?: SyntaxNode;
}

/** Literal text. The span lies inside the quotes. */
export interface Text extends Syntax {
  readonly kind: 'text';
  readonly value: string;
  /** Absent where the text is not typed as a string, as with `nameof`. */
  readonly form?: StringForm;
  readonly isUnclosed?: boolean;
}

/** `a + b`, or an interpolated string. */
export interface Concatenation extends Syntax {
  readonly kind: 'concatenation';
  readonly parts: readonly Expression[];
}

/** The first branch whose condition holds is taken. With a subject, the conditions are patterns to test it for. */
export interface Branching<Body> extends Syntax {
  readonly subject?: Expression;
  readonly branches: readonly Branch<Body>[];
}

export interface Branch<Body> {
  /** Absent for `else`, `default` and `_`. */
  readonly condition: Expression | undefined;
  readonly body: Body;
}

/** `?:` or a `switch` expression. */
export interface Choice extends Branching<Expression> {
  readonly kind: 'choice';
}

interface NamedSyntax extends Syntax {
  readonly name: string;
  readonly nameStart: number;
  /** What stands before the dot. */
  readonly receiver?: Expression;
  readonly typeArguments?: string;
  /** Set when the name is a local variable, a local function or a parameter. */
  variable?: Variable;
}

export interface Name extends NamedSyntax {
  readonly kind: 'name';
  /** The type as written, where the name declares a variable. It is empty for `var` and for no type at all. */
  readonly declaredType?: string;
}

export interface Call extends NamedSyntax {
  readonly kind: 'call';
  readonly args: readonly Argument[];
}

/** `new T(…) { … }`. The name is empty for anonymous objects and for `new(…)`. */
export interface Creation extends NamedSyntax {
  readonly kind: 'new';
  /** The created type in full, as written. */
  readonly type: string;
  readonly args: readonly Argument[];
  readonly isArray: boolean;
  /** Whether this is `new(…)`, which takes its type from what it is assigned or passed to. */
  readonly isTargetTyped: boolean;
  readonly initializers: readonly Expression[];
}

export type Named = Name | Call | Creation;

/** `[a, b]`, `{ a, b }` or the tuple `(a, b)`. */
export interface Collection extends Syntax {
  readonly kind: 'collection';
  readonly items: readonly Argument[];
}

/** `a[i]` */
export interface Element extends Syntax {
  readonly kind: 'element';
  readonly receiver: Expression;
  readonly index: readonly Argument[];
}

/** `a = b`. Also stands for a declaration with a value, a local function, and (as `in`) the head of a `foreach`. */
export interface Assignment extends Syntax {
  readonly kind: 'assignment';
  readonly target: Expression;
  readonly operator: string;
  readonly value: Expression;
}

export interface Lambda extends Syntax {
  readonly kind: 'lambda';
  readonly parameters: readonly Name[];
  readonly body: Block;
}

/** `(T)a` or `a as T` */
export interface Cast extends Syntax {
  readonly kind: 'cast';
  readonly type: string;
  readonly operand: Expression;
}

/** Any other operator. `is`, `or` and `not` have patterns among their operands; `out`, `ref` and `throw` count too. */
export interface Operation extends Syntax {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Expression[];
}

/** A number, `true`, `false`, `null` or `default`. */
export interface Constant extends Syntax {
  readonly kind: 'constant';
  readonly source: string;
}

/** Code that the parser does not understand, with the parts of it that it does. */
export interface Unknown extends Syntax {
  readonly kind: 'unknown';
  readonly parts: readonly Expression[];
}

export interface Argument {
  readonly name?: string;
  readonly value: Expression;
}

export interface Variable {
  /** The type as written. It is empty for `var` and for lambda parameters. */
  readonly type: string;
  /** Absent for a parameter of the member. */
  readonly declaration: Name | undefined;
  /** The position among the member's parameters, if the variable is one of them. */
  readonly parameter: number | undefined;
  /** The reads of the variable, in the order of the text. */
  readonly reads: (Name | Call)[];
  readonly writes: Name[];
}

export const isNamed = (node: SyntaxNode | undefined): node is Named =>
  node?.kind === 'name' || node?.kind === 'call' || node?.kind === 'new';

export const nameSpanOf = ({ nameStart, name }: Pick<Named, 'name' | 'nameStart'>): Span => ({
  start: nameStart,
  end: nameStart + name.length,
});

/** `a.b.c` for a chain of plain names. */
export function dottedName(expression: Expression | undefined): string | undefined {
  if (expression?.kind !== 'name') return undefined;
  if (!expression.receiver) return expression.name;
  const receiver = dottedName(expression.receiver);
  if (receiver === undefined) return undefined;
  return `${receiver}.${expression.name}`;
}

export const isConstant = (expression: Expression | undefined, source: string): boolean =>
  expression?.kind === 'constant' && expression.source === source;

export const isNull = (expression: Expression | undefined): boolean =>
  isConstant(expression, 'null') || isConstant(expression, 'default');

/** The operator of an operation, or an empty string for any other node. */
export const operatorOf = (node: SyntaxNode | undefined): string => (node?.kind === 'operation' ? node.operator : '');

/** The argument for a parameter, whether it is passed by position or by name. */
export function argumentFor(args: readonly Argument[], position: number, name?: string): Expression | undefined {
  if (name !== undefined) {
    const named = args.find((argument) => argument.name === name);
    if (named) return named.value;
  }
  const positional = args[position];
  if (positional?.name !== undefined) return undefined;
  return positional?.value;
}

export const valuesOf = (args: readonly Argument[]): Expression[] => args.map(({ value }) => value);

const REST_NAMES = /^(args?\d?|param|langparams|substitutions)$/;

/** The arguments for a library's `params` parameter, passed from the position `from` on or under a usual name. */
export function restArgumentsOf(args: readonly Argument[], from: number): Expression[] {
  const rest = args.filter(({ name }, position) => {
    if (name === undefined) return position >= from;
    return REST_NAMES.test(name);
  });
  return valuesOf(rest);
}
