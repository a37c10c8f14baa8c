import type { MemberDeclaration, TypeDeclaration } from '../../syntax/csharp/outline/declarations';
import type { Site } from '../../syntax/csharp/sites';
import type { SourceFile } from '../../text/sourceFile';
import type { Program } from './program';

/** Where in a program something stands. */
export interface Scope {
  readonly program: Program;
  readonly file: SourceFile;
  readonly type: TypeDeclaration | undefined;
  readonly member?: MemberDeclaration | undefined;
}

export interface TypeScope extends Scope {
  readonly type: TypeDeclaration;
}

export interface MemberScope extends TypeScope {
  readonly member: MemberDeclaration;
}

/** A use of a name, with its place in the program. */
export interface Use extends Site, Scope {
  readonly type: Site['type'];
  readonly member: Site['member'];
}

/** One of the mod's own types. A partial one has several parts. */
export interface TypeSymbol {
  readonly name: string;
  /** The namespace and outer types, with a dot after each. */
  readonly container: string;
  readonly parts: readonly [TypeScope, ...TypeScope[]];
}

/** The namespace and outer types of a declaration, with a dot after each. */
export function containerOf({ outer, namespace }: TypeDeclaration): string {
  if (outer) return `${containerOf(outer)}${outer.name}.`;
  return namespace && `${namespace}.`;
}

export const isInterface = ({ parts }: TypeSymbol): boolean => parts[0].type.keyword === 'interface';

export const isEnum = (type: TypeSymbol | undefined): boolean => type?.parts[0].type.keyword === 'enum';

export const isAbstract = (type: TypeSymbol): boolean =>
  isInterface(type) || type.parts.some((part) => part.type.modifiers.includes('abstract'));
