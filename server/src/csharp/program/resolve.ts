// What names in C# refer to and which types values have, as far as declarations alone can tell.

import {
  type Choice,
  dottedName,
  type Expression,
  type Named,
  operatorOf,
  type Variable,
} from '../../syntax/csharp/expression';
import { simpleTypeName } from '../../syntax/csharp/outline/declarations';
import { elementTypeOf, isTypeParameter } from '../../syntax/csharp/typeNames';
import { assignmentTo, creationInitializedBy, enclosingLambda } from '../../syntax/csharp/walk';
import { typeForParameter } from './generics';
import type { MemberScope, TypeSymbol, Scope, Use } from './scope';

/** A type as it is written in a declaration, with the place where that is. */
export interface WrittenType {
  readonly name: string;
  readonly scope: Scope;
}

/** A variable's type can come from another's, and so on for ever. */
const MAX_DEPTH = 60;
/** The methods of libraries that give an instance of their type argument, such as `GetModPlayer<T>()`. */
const GIVES_TYPE_ARGUMENT = /^(Get|Read|Load)/;

export const isThis = (expression: Expression | undefined): boolean =>
  expression?.kind === 'name' && !expression.receiver && (expression.name === 'this' || expression.name === 'base');

/** The mod's own members that a name or call can mean. */
export const membersMeantBy = (expression: Named, scope: Scope): MemberScope[] => lookUp(expression, scope, 0).members;

/** What stands before the dot of a name. In `new T { Name = … }` that is the creation. */
export const holderOf = (expression: Named): Expression | undefined =>
  expression.receiver ?? creationInitializedBy(expression);

function lookUp(expression: Named, scope: Scope, depth: number): { members: MemberScope[]; holder?: TypeSymbol } {
  const { program, file } = scope;
  const { name, variable } = expression;
  if (variable) return { members: [] };
  const receiver = holderOf(expression);
  if (receiver) {
    const holder = ownTypeOf(receiver, scope, depth + 1);
    return { members: holder ? program.membersOf(holder, name) : [], holder };
  }

  for (let declaration = scope.type; declaration; declaration = declaration.outer) {
    const holder = program.types.of(declaration);
    const members = holder ? program.membersOf(holder, name) : [];
    if (members.length > 0) return { members, holder };
  }
  const members: MemberScope[] = [];
  for (const { isStatic, target } of program.types.specialUsingsIn(file)) {
    const imported = isStatic ? program.types.find(target, scope) : undefined;
    if (imported) members.push(...program.membersOf(imported, name));
  }
  return { members };
}

export function declaredTypeOf(expression: Expression, scope: Scope, depth = 0): WrittenType | undefined {
  if (depth > MAX_DEPTH) return undefined;
  switch (expression.kind) {
    case 'new':
      if (expression.isTargetTyped) return expectedTypeOf(expression, scope, depth + 1);
      return expression.type === '' ? undefined : { name: expression.type + (isSized(expression) ? '[]' : ''), scope };
    case 'cast':
      return { name: expression.type, scope };
    case 'choice':
      return typeMadeByAll(expression, scope);
    case 'element':
      return elementOf(declaredTypeOf(expression.receiver, scope, depth + 1));
    case 'operation':
      return expression.operator === '??' && expression.operands[0]
        ? declaredTypeOf(expression.operands[0], scope, depth + 1)
        : undefined;
    case 'name':
      return expression.variable
        ? typeOfVariable(expression.variable, scope, depth + 1)
        : typeOfMember(expression, scope, depth);
    case 'call':
      return typeOfMember(expression, scope, depth);
    default:
      return undefined;
  }
}

/** For `a ? new T(…) : new T(…)`. */
function typeMadeByAll({ branches }: Choice, scope: Scope): WrittenType | undefined {
  const [name, other] = new Set(branches.map(({ body }) => (body.kind === 'new' && !body.isArray ? body.type : '')));
  return name && other === undefined ? { name, scope } : undefined;
}

/** `new string[3]`, whose written type lacks the brackets. */
const isSized = ({ isArray, type }: { isArray: boolean; type: string }): boolean => isArray && !type.endsWith(']');

function elementOf(collection: WrittenType | undefined): WrittenType | undefined {
  const name = collection && elementTypeOf(collection.name);
  return collection && name ? { name, scope: collection.scope } : undefined;
}

function typeOfVariable({ type, declaration }: Variable, scope: Scope, depth: number): WrittenType | undefined {
  if (type !== '') return { name: type, scope };
  const assignment = declaration && assignmentTo(declaration);
  const typeOfValue = assignment && declaredTypeOf(assignment.value, scope, depth);
  if (assignment?.operator !== 'in') return typeOfValue;
  // A loop over a dictionary gets pairs.
  return typeOfValue?.name.includes('Dictionary<') ? undefined : elementOf(typeOfValue);
}

function typeOfMember(expression: Named, scope: Scope, depth: number): WrittenType | undefined {
  const { members, holder } = lookUp(expression, scope, depth);
  const [found] = members;
  const { name, typeArguments } = expression;
  const givesTypeArgument = found ? isTypeParameter(found.member.type) : GIVES_TYPE_ARGUMENT.test(name);
  if (typeArguments !== undefined && givesTypeArgument) return { name: typeArguments.trim(), scope };
  return found && (typeForParameter(found, holder) ?? { name: found.member.type, scope: found });
}

/** The type of the place that a value goes to. */
export function expectedTypeOf(expression: Expression, scope: Scope, depth: number): WrittenType | undefined {
  const { parent } = expression;
  if (depth > MAX_DEPTH) return undefined;
  if (parent?.kind === 'choice' || (parent?.kind === 'operation' && operatorOf(parent) === '??'))
    return expectedTypeOf(parent, scope, depth + 1);
  switch (parent?.kind) {
    case 'assignment':
      if (parent.target.kind === 'collection' && parent.parent?.kind === 'new')
        return elementOf(declaredTypeOf(parent.parent, scope, depth + 1));
      return declaredTypeOf(parent.target, scope, depth + 1);
    case 'return':
      return scope.member && !enclosingLambda(parent) ? { name: scope.member.type, scope } : undefined;
    case 'collection':
      // `{ key, value }` among the initialisers of a dictionary has the dictionary's own element type.
      if (parent.parent?.kind === 'new') return elementOf(declaredTypeOf(parent.parent, scope, depth + 1));
      return elementOf(expectedTypeOf(parent, scope, depth + 1));
    case 'new':
      return parent.initializers.length > 0 && expression.start > (parent.args.at(-1)?.value.end ?? 0)
        ? elementOf(declaredTypeOf(parent, scope, depth + 1))
        : undefined;
    case 'call':
      return typeOfArgument(expression, parent, scope, depth + 1);
    default:
      return undefined;
  }
}

function typeOfArgument(
  argument: Expression,
  call: Named & { kind: 'call' },
  scope: Scope,
  depth: number,
): WrittenType | undefined {
  const [method, overload] = lookUp(call, scope, depth).members;
  if (!method)
    return call.name === 'Add' && call.receiver ? elementOf(declaredTypeOf(call.receiver, scope, depth)) : undefined;
  const parameter = method.member.parameters[call.args.findIndex(({ value }) => value === argument)];
  if (!parameter || overload) return undefined;
  const type = { name: parameter.type, scope: method };
  return parameter.modifier === 'params' ? elementOf(type) : type;
}

export const typeNameOf = (expression: Expression, scope: Scope): string =>
  simpleTypeName(declaredTypeOf(expression, scope)?.name ?? '');

/** The name of what a use calls or reads. For `new(…)` that is the type which it makes. */
export const usedNameOf = (use: Use): string =>
  use.expression.kind === 'new' && use.expression.isTargetTyped ? typeNameOf(use.expression, use) : use.expression.name;

/** The mod's own type that an expression names, or whose instance it is. */
export function ownTypeOf(expression: Expression, scope: Scope, depth = 0): TypeSymbol | undefined {
  const { types } = scope.program;
  const dotted = dottedName(expression);
  if (isThis(expression)) {
    const type = types.of(scope.type);
    return type && dotted === 'base' ? types.typeAndBasesOf(type)[1] : type;
  }
  const declared = declaredTypeOf(expression, scope, depth);
  if (declared) return types.find(declared.name, declared.scope);
  const isVariable = expression.kind === 'name' && expression.variable !== undefined;
  return dotted === undefined || isVariable ? undefined : types.find(dotted, scope);
}

/** Whether a static member of a library's class is used, the class being given with its namespace. */
export function isStaticUseOf(libraryClass: string, use: Use): boolean {
  const { expression, program, file } = use;
  const usings = program.types.specialUsingsIn(file);
  if (!expression.receiver) {
    return (
      usings.some(({ isStatic, target }) => isStatic && target === libraryClass) &&
      !expression.variable &&
      membersMeantBy(expression, use).length === 0
    );
  }
  const written = dottedName(expression.receiver)?.replace(/^global\./, '');
  if (written === undefined) return false;
  const alias = usings.find((using) => using.alias === written);
  if (alias) return alias.target === libraryClass;
  return `.${libraryClass}`.endsWith(`.${written}`) && !program.types.find(written, use);
}
