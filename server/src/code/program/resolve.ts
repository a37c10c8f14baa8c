// What names in C# refer to, as far as declarations alone can tell.

import { type Call, type Creation, dottedName, type Expression, type Name } from '../../syntax/csharp/expression';
import { simpleTypeName } from '../../syntax/csharp/outline/declarations';
import type { MemberScope, OwnType, Scope, Use } from './scope';

export const isThis = (expression: Expression | undefined): boolean =>
  /^(this|base)$/.test(dottedName(expression) ?? '');

/** The mod's own members that a name or call can mean. */
export function membersMeantBy(expression: Name | Call | Creation, scope: Scope): MemberScope[] {
  const { program, file } = scope;
  const { name, receiver } = expression;
  if (expression.kind === 'name' && expression.variable) return [];
  if (receiver) {
    const type = ownTypeOf(receiver, scope);
    return type ? program.membersOf(type, name) : [];
  }

  for (let declaration = scope.type; declaration; declaration = declaration.outer) {
    const type = program.types.of(declaration);
    const members = type ? program.membersOf(type, name) : [];
    if (members.length > 0) return members;
  }
  const imported = program.types
    .specialUsingsIn(file)
    .flatMap(({ isStatic, target }) => (isStatic && program.types.find(target, scope)) || []);
  return imported.flatMap((type) => program.membersOf(type, name));
}

/** The type of a value as it is written in a declaration, with the place where it is. */
export function declaredTypeOf(expression: Expression, scope: Scope): { name: string; scope: Scope } | undefined {
  if (expression.kind === 'new') return expression.name ? { name: expression.name, scope } : undefined;
  if (expression.kind !== 'name' && expression.kind !== 'call') return undefined;
  if (expression.kind === 'name' && expression.variable) {
    const { type, value } = expression.variable;
    return type ? { name: type, scope } : value && declaredTypeOf(value, scope);
  }
  const [found] = membersMeantBy(expression, scope);
  return found && { name: found.member.type, scope: found };
}

export const typeNameOf = (expression: Expression, scope: Scope): string =>
  simpleTypeName(declaredTypeOf(expression, scope)?.name ?? '');

/** The mod's own type that an expression names, or whose instance it is. */
export function ownTypeOf(expression: Expression, scope: Scope): OwnType | undefined {
  const { program } = scope;
  const dotted = dottedName(expression);
  if (isThis(expression)) {
    const type = program.types.of(scope.type);
    return type && dotted === 'base' ? program.types.lineageOf(type)[1] : type;
  }
  const declared = declaredTypeOf(expression, scope);
  if (declared) return program.types.find(declared.name, declared.scope);
  return dotted === undefined ? undefined : program.types.find(dotted, scope);
}

/** Whether a static member of a library's class is used, the class being given with its namespace. */
export function isStaticUseOf(libraryClass: string, use: Use): boolean {
  const { expression, program, file } = use;
  const usings = program.types.specialUsingsIn(file);
  if (!expression.receiver) {
    return (
      usings.some(({ isStatic, target }) => isStatic && target === libraryClass) &&
      membersMeantBy(expression, use).length === 0
    );
  }
  const written = dottedName(expression.receiver)?.replace(/^global\./, '');
  if (written === undefined) return false;
  const alias = usings.find((using) => using.alias === written);
  if (alias) return alias.target === libraryClass;
  return `.${libraryClass}`.endsWith(`.${written}`) && !program.types.find(written, use);
}

/** The links of a chain that follow one of them: `Default(…)` and `Tokens(…)` in `Get(…).Default(…).Tokens(…)`. */
export function linksAfter({ expression, chain }: Use): (Name | Call)[] {
  const links: (Name | Call)[] = [];
  for (let link: Expression | undefined = chain; link?.kind === 'name' || link?.kind === 'call'; link = link.receiver) {
    if (link.nameStart <= expression.nameStart) break;
    links.unshift(link);
  }
  return links;
}
