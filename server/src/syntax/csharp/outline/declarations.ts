import type { Span } from '../../../text/span';
import type { Argument, Expression } from '../expression';

export interface Using {
  readonly target: string;
  readonly alias?: string;
  readonly isStatic: boolean;
  readonly isGlobal: boolean;
}

export interface Attribute {
  /** The attribute's name, without its namespace and the suffix `Attribute`. */
  readonly name: string;
  readonly args: readonly Argument[];
}

interface Declaration extends Span {
  readonly name: string;
  readonly nameStart: number;
  readonly modifiers: readonly string[];
  readonly attributes: readonly Attribute[];
}

export interface TypeDeclaration extends Declaration {
  /** `class`, `struct`, `interface`, `enum` or `record` */
  readonly keyword: string;
  readonly namespace: string;
  readonly outer: TypeDeclaration | undefined;
  readonly isGeneric: boolean;
  /** The offset at which the type's body starts. */
  readonly headEnd: number;
  /** The base class and the interfaces as written, without type arguments. */
  readonly bases: readonly string[];
  readonly primaryConstructor: MemberDeclaration | undefined;
  readonly members: Members;
}

export interface Members {
  all(): readonly MemberDeclaration[];
  named(name: string): readonly MemberDeclaration[];
  at(offset: number): MemberDeclaration | undefined;
  /** The declaration at an offset, even if it is not understood as a member. */
  declarationSpanAt(offset: number): Span | undefined;
}

export interface MemberDeclaration extends Declaration {
  readonly kind: 'field' | 'property' | 'method' | 'constructor';
  /** The member's type or return type, as written. */
  readonly type: string;
  readonly parameters: readonly Parameter[];
  /** All that follows the member's name and parameters. */
  readonly code: Span;
}

export interface Parameter {
  readonly name: string;
  readonly type: string;
  /** `this`, `params`, `ref`, `out` or `in` */
  readonly modifier: string | undefined;
  readonly defaultValue: Expression | undefined;
  /** `CallerMemberName` or a related attribute, which makes the compiler pass another value than the default. */
  readonly callerAttribute?: string | undefined;
}

/** `Item` for `Terraria.Item?` and for `Item<T>`. */
export function simpleTypeName(type: string): string {
  const withoutTypeArguments = type.replace(/<.*/s, '');
  return /(\w+)\W*$/.exec(withoutTypeArguments)?.[1] ?? '';
}

export const lastNameOf = (dotted: string): string => dotted.slice(dotted.lastIndexOf('.') + 1);

export const isStringType = (type: string): boolean => /^(string|String)\??$/.test(type);

export const isExtension = ({ parameters }: MemberDeclaration): boolean => parameters[0]?.modifier === 'this';
