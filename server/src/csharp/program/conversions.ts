// How well an argument suits a parameter.

import { type Call, dottedName, type Expression, type Name, operatorOf } from '../../syntax/csharp/expression';
import { isStringType, simpleTypeName } from '../../syntax/csharp/outline/declarations';
import { isArrayType, isBooleanType, isNumberType, isTypeParameter } from '../../syntax/csharp/typeNames';
import { soleValueOf } from '../../syntax/csharp/variables';
import { declaredTypeOf } from './resolve';
import type { Scope } from './scope';

export enum Fit {
  Impossible,
  /** The argument fits only by an implicit conversion that a class declares, or if two library classes are related. */
  Unlikely,
  Possible,
  Exact,
}

const TAKES_ANYTHING = /^(object|Object|dynamic)\??$/;
const GIVES_BOOLEAN = new Set('! == != < > <= >= && || is'.split(' '));
const GIVES_NUMBER = new Set('++ -- %'.split(' '));
const ARITHMETIC = new Set('- * /'.split(' '));
const GIVES_STRING = /^(ToString|Substring|To(Lower|Upper)(Invariant)?)$/;
const NAMED_LIKE_ARRAY = /(s|Array|List)$/i;

const takesAnyType = (type: string): boolean => TAKES_ANYTHING.test(type) || isTypeParameter(type);

const isPlain = (kind: string): boolean => kind === 'number' || kind === 'bool' || kind === 'lambda';

export function fitOf(value: Expression, parameterType: string, scope: Scope): Fit {
  if (takesAnyType(parameterType)) return Fit.Possible;
  const wanted = kindOfType(parameterType);
  const declared = apparentTypeOf(value, scope);
  if (declared === undefined) return looksLikeMemberOf(wanted, value) ? Fit.Exact : Fit.Possible;

  const actual = kindOfType(declared);
  if (actual === wanted) return Fit.Exact;
  if (actual === 'string') return Fit.Impossible;
  const isOwn = scope.program.types.named(actual).length > 0;
  if (wanted === 'string' && (isOwn || isPlain(actual))) return Fit.Impossible;
  if (actual === 'lambda') return isPlain(wanted) ? Fit.Impossible : Fit.Possible;
  if (wanted === 'string' || isPlain(actual) || isPlain(wanted)) return Fit.Unlikely;
  return Fit.Possible;
}

/** Whether a value is a static member of a type, and so most likely has that type, as `Color.Red` is a `Color`. */
function looksLikeMemberOf(typeName: string, value: Expression): boolean {
  if (value.kind !== 'name') return false;
  const owner = dottedName(value.receiver);
  return owner !== undefined && simpleTypeName(owner) === typeName;
}

/** The name by which types are compared. All numbers count as one type. */
function kindOfType(type: string): string {
  if (isStringType(type)) return 'string';
  if (isNumberType(type)) return 'number';
  if (isBooleanType(type)) return 'bool';
  if (isArrayType(type)) return `${simpleTypeName(type)}[]`;
  return simpleTypeName(type);
}

/** The type of a value, going by its syntax or its declaration. Undefined if it may be any. */
function apparentTypeOf(value: Expression, scope: Scope): string | undefined {
  if (value.kind === 'text') {
    const isCharacter = scope.file.text[value.start] === "'" && !value.form;
    return isCharacter ? undefined : 'string';
  }
  if (value.kind === 'concatenation') {
    if (value.parts.some(({ kind }) => kind === 'text')) return 'string';
    return typeOfArithmetic(value.parts, scope);
  }
  if (value.kind === 'constant') return typeOfConstant(value.source);
  if (value.kind === 'operation' && ARITHMETIC.has(value.operator)) return typeOfArithmetic(value.operands, scope);
  if (value.kind === 'lambda') return 'lambda';
  if (value.kind === 'call' && givesString(value)) return 'string';
  if (GIVES_BOOLEAN.has(operatorOf(value))) return 'bool';
  if (GIVES_NUMBER.has(operatorOf(value))) return 'int';
  const declared = declaredTypeOf(value, scope)?.name;
  if (declared === undefined || takesAnyType(declared)) return undefined;
  return declared;
}

function typeOfConstant(source: string): string | undefined {
  if (/^\d/.test(source)) return 'int';
  if (source === 'true' || source === 'false') return 'bool';
  return undefined;
}

/**
 * Arithmetic has the type of its first operand, as in `color * 0.5f`. Where that is not known, whole numbers as the
 * other operands suggest a whole number.
 */
function typeOfArithmetic([first, ...rest]: readonly Expression[], scope: Scope): string | undefined {
  const declared = first && declaredTypeOf(first, scope)?.name;
  if (declared !== undefined) return takesAnyType(declared) ? undefined : declared;
  const isWholeNumber = (operand: Expression): boolean => operand.kind === 'constant' && /^\d+$/.test(operand.source);
  if (rest.length > 0 && rest.every(isWholeNumber)) return 'int';
  return undefined;
}

function givesString({ name, receiver }: Call): boolean {
  if (/^[sS]tring$/.test(dottedName(receiver) ?? '')) return name === 'Join' || name === 'Format' || name === 'Concat';
  return receiver !== undefined && GIVES_STRING.test(name);
}

/** Whether the one argument for a `params` parameter may stand for all of them. */
export function mayBeArray(value: Expression, scope: Scope): boolean {
  switch (value.kind) {
    case 'new':
      return value.isArray;
    case 'collection':
      return scope.file.text[value.start] !== '(';
    case 'choice':
      return value.branches.some(({ body }) => mayBeArray(body, scope));
    case 'unknown':
      return true;
    case 'name':
    case 'call': {
      const type = declaredTypeOf(value, scope)?.name;
      if (type === undefined) return isUntypedArray(value);
      return isArrayType(type);
    }
    default:
      return isArrayType(declaredTypeOf(value, scope)?.name ?? '');
  }
}

/** Guesses whether a value of unknown type is an array, from how its variable is made or from its name. */
function isUntypedArray({ name, variable }: Name | Call): boolean {
  const value = soleValueOf(variable);
  if (value?.kind === 'new') return value.isArray;
  if (value?.kind === 'name' || value?.kind === 'call') return NAMED_LIKE_ARRAY.test(value.name);
  return NAMED_LIKE_ARRAY.test(name);
}
