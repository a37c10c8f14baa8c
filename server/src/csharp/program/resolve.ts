// What names in C# refer to and which types values have, as far as declarations alone can tell.

import {
  type Call,
  type Choice,
  type Creation,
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

/** A variable's type can come from another's, and so on for ever, so the chain is cut at this length. */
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

interface MemberLookup {
  readonly members: MemberScope[];
  /** The type that the members were looked for in. */
  readonly holder?: TypeSymbol;
}

function lookUp(expression: Named, scope: Scope, depth: number): MemberLookup {
  const { program, file } = scope;
  const { name, variable } = expression;
  if (variable) return { members: [] };
  const receiver = holderOf(expression);
  if (receiver) {
    const holder = ownTypeOf(receiver, scope, depth + 1);
    if (!holder) return { members: [] };
    return { members: program.membersOf(holder, name), holder };
  }

  for (let declaration = scope.type; declaration; declaration = declaration.outer) {
    const holder = program.types.of(declaration);
    if (!holder) continue;
    const members = program.membersOf(holder, name);
    if (members.length > 0) return { members, holder };
  }
  const members: MemberScope[] = [];
  for (const { isStatic, target } of program.types.specialUsingsIn(file)) {
    if (!isStatic) continue;
    const imported = program.types.find(target, scope);
    if (imported) members.push(...program.membersOf(imported, name));
  }
  return { members };
}

export function declaredTypeOf(expression: Expression, scope: Scope, depth = 0): WrittenType | undefined {
  if (depth > MAX_DEPTH) return undefined;
  switch (expression.kind) {
    case 'new':
      if (expression.isTargetTyped) return expectedTypeOf(expression, scope, depth + 1);
      return typeMadeBy(expression, scope);
    case 'cast':
      return { name: expression.type, scope };
    case 'choice':
      return typeMadeByAll(expression, scope);
    case 'element':
      return elementOf(declaredTypeOf(expression.receiver, scope, depth + 1));
    case 'operation':
      if (expression.operator !== '??' || !expression.operands[0]) return undefined;
      return declaredTypeOf(expression.operands[0], scope, depth + 1);
    case 'name':
      if (expression.variable) return typeOfVariable(expression.variable, scope, depth + 1);
      return typeOfMember(expression, scope, depth);
    case 'call':
      return typeOfMember(expression, scope, depth);
    default:
      return undefined;
  }
}

function typeMadeBy({ type, isArray }: Creation, scope: Scope): WrittenType | undefined {
  if (type === '') return undefined;
  // The written type of `new string[3]` lacks the brackets.
  if (isArray && !type.endsWith(']')) return { name: `${type}[]`, scope };
  return { name: type, scope };
}

/** The type that all arms create, as in `a ? new T(…) : new T(…)`. */
function typeMadeByAll({ branches }: Choice, scope: Scope): WrittenType | undefined {
  let name: string | undefined;
  for (const { body } of branches) {
    if (body.kind !== 'new' || body.isArray) return undefined;
    name ??= body.type;
    if (body.type !== name) return undefined;
  }
  if (!name) return undefined;
  return { name, scope };
}

function elementOf(collection: WrittenType | undefined): WrittenType | undefined {
  if (!collection) return undefined;
  const name = elementTypeOf(collection.name);
  if (!name) return undefined;
  return { name, scope: collection.scope };
}

function typeOfVariable({ type, declaration }: Variable, scope: Scope, depth: number): WrittenType | undefined {
  if (type !== '') return { name: type, scope };
  const assignment = declaration && assignmentTo(declaration);
  const typeOfValue = assignment && declaredTypeOf(assignment.value, scope, depth);
  if (assignment?.operator !== 'in') return typeOfValue;
  // A loop over a dictionary gets pairs.
  if (typeOfValue?.name.includes('Dictionary<')) return undefined;
  return elementOf(typeOfValue);
}

function typeOfMember(expression: Named, scope: Scope, depth: number): WrittenType | undefined {
  const { members, holder } = lookUp(expression, scope, depth);
  const [found] = members;
  const { name, typeArguments } = expression;
  const givesTypeArgument = found ? isTypeParameter(found.member.type) : GIVES_TYPE_ARGUMENT.test(name);
  if (typeArguments !== undefined && givesTypeArgument) return { name: typeArguments.trim(), scope };
  if (!found) return undefined;
  return typeForParameter(found, holder) ?? { name: found.member.type, scope: found };
}

/** The type of the place that a value goes to. */
export function expectedTypeOf(expression: Expression, scope: Scope, depth: number): WrittenType | undefined {
  const { parent } = expression;
  if (depth > MAX_DEPTH) return undefined;
  const isAlternative = parent?.kind === 'choice' || (parent?.kind === 'operation' && operatorOf(parent) === '??');
  if (isAlternative) return expectedTypeOf(parent, scope, depth + 1);

  const elementTypeIn = (collection: Expression): WrittenType | undefined =>
    elementOf(declaredTypeOf(collection, scope, depth + 1));
  switch (parent?.kind) {
    case 'assignment':
      if (parent.target.kind === 'collection' && parent.parent?.kind === 'new') return elementTypeIn(parent.parent);
      return declaredTypeOf(parent.target, scope, depth + 1);
    case 'return':
      if (!scope.member || enclosingLambda(parent)) return undefined;
      return { name: scope.member.type, scope };
    case 'collection':
      // `{ key, value }` among the initialisers of a dictionary has the dictionary's own element type.
      if (parent.parent?.kind === 'new') return elementTypeIn(parent.parent);
      return elementOf(expectedTypeOf(parent, scope, depth + 1));
    case 'new': {
      const endOfArguments = parent.args.at(-1)?.value.end ?? 0;
      const isInitializer = parent.initializers.length > 0 && expression.start > endOfArguments;
      if (!isInitializer) return undefined;
      return elementTypeIn(parent);
    }
    case 'call':
      return typeOfArgument(expression, parent, scope, depth + 1);
    default:
      return undefined;
  }
}

function typeOfArgument(argument: Expression, call: Call, scope: Scope, depth: number): WrittenType | undefined {
  const [method, overload] = lookUp(call, scope, depth).members;
  if (!method) {
    if (call.name !== 'Add' || !call.receiver) return undefined;
    return elementOf(declaredTypeOf(call.receiver, scope, depth));
  }
  const position = call.args.findIndex(({ value }) => value === argument);
  const parameter = method.member.parameters[position];
  if (!parameter || overload) return undefined;
  const type = { name: parameter.type, scope: method };
  return parameter.modifier === 'params' ? elementOf(type) : type;
}

export const typeNameOf = (expression: Expression, scope: Scope): string =>
  simpleTypeName(declaredTypeOf(expression, scope)?.name ?? '');

/** The name of what a use calls or reads. For `new(…)` that is the type which it makes. */
export function usedNameOf(use: Use): string {
  const { expression } = use;
  if (expression.kind === 'new' && expression.isTargetTyped) return typeNameOf(expression, use);
  return expression.name;
}

/** The mod's own type that an expression names, or whose instance it is. */
export function ownTypeOf(expression: Expression, scope: Scope, depth = 0): TypeSymbol | undefined {
  const { types } = scope.program;
  const dotted = dottedName(expression);
  if (isThis(expression)) {
    const type = types.of(scope.type);
    if (type && dotted === 'base') return types.typeAndBasesOf(type)[1];
    return type;
  }
  const declared = declaredTypeOf(expression, scope, depth);
  if (declared) return types.find(declared.name, declared.scope);
  const isVariable = expression.kind === 'name' && expression.variable !== undefined;
  if (dotted === undefined || isVariable) return undefined;
  return types.find(dotted, scope);
}

/** Whether a static member of a library's class is used, the class being given with its namespace. */
export function isStaticUseOf(libraryClass: string, use: Use): boolean {
  const { expression, program, file } = use;
  const usings = program.types.specialUsingsIn(file);
  if (!expression.receiver) {
    const isImported = usings.some(({ isStatic, target }) => isStatic && target === libraryClass);
    return isImported && !expression.variable && membersMeantBy(expression, use).length === 0;
  }
  const written = dottedName(expression.receiver)?.replace(/^global\./, '');
  if (written === undefined) return false;
  const alias = usings.find((using) => using.alias === written);
  if (alias) return alias.target === libraryClass;
  return `.${libraryClass}`.endsWith(`.${written}`) && !program.types.find(written, use);
}
