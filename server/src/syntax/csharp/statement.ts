import type { Branching, Expression, Syntax } from './expression';

export type SyntaxNode = Expression | Block | Conditional | Loop | Return | Jump;

/** Steps that run in order. Also stands for `try`, `using` and `lock`, and for a declaration of several variables. */
export interface Block extends Syntax {
  readonly kind: 'block';
  readonly statements: readonly SyntaxNode[];
}

/** `if` with all its `else if`, or `switch`. */
export interface Conditional extends Branching<SyntaxNode> {
  readonly kind: 'if';
}

export interface Loop extends Syntax {
  readonly kind: 'loop';
  readonly head: readonly SyntaxNode[];
  readonly body: SyntaxNode;
}

/** A `return` statement. Also stands for the body after `=>`, and for the initialiser of a field or property. */
export interface Return extends Syntax {
  readonly kind: 'return';
  readonly value: Expression | undefined;
  /** `yield return`, after which the code goes on. */
  readonly isYield?: boolean;
}

/** `break`, `continue` or `goto` */
export interface Jump extends Syntax {
  readonly kind: 'jump';
}

export const returnOf = (value: Expression): Return => ({ kind: 'return', start: value.start, end: value.end, value });
