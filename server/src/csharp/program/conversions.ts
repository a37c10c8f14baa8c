// How well an argument suits a parameter.

import { type Call, dottedName, type Expression, type Name, operatorOf } from '../../syntax/csharp/expression';
import { isStringType, simpleTypeName } from '../../syntax/csharp/outline/declarations';
import { isArrayType, isBooleanType, isNumberType, isTypeParameter } from '../../syntax/csharp/typeNames';
import { soleValueOf } from '../../syntax/csharp/variables';
import { declaredTypeOf } from './resolve';
import type { Scope } from './scope';

export enum Fit {
  Impossible,
  /** Only by an implicit conversion that a class declares, or by a kinship of two library classes. */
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

export function fitOf(value: Expression, parameterType: string, scope: Scope): Fit {
  if (TAKES_ANYTHING.test(parameterType) || isTypeParameter(parameterType)) return Fit.Possible;
  const wanted = kindOfType(parameterType);
  const declared = apparentTypeOf(value, scope);
  if (declared === undefined) {
    // `Color.Red` is most likely a `Color`.
    const owner = value.kind === 'name' ? dottedName(value.receiver) : undefined;
    return owner !== undefined && simpleTypeName(owner) === wanted ? Fit.Exact : Fit.Possible;
  }

  const actual = kindOfType(declared);
  if (actual === wanted) return Fit.Exact;
  if (actual === 'string') return Fit.Impossible;
  const isOwn = scope.program.types.named(actual).length > 0;
  const isPlain = (kind: string): boolean => kind === 'number' || kind === 'bool' || kind === 'lambda';
  if (wanted === 'string' && (isOwn || isPlain(actual))) return Fit.Impossible;
  if (actual === 'lambda') return isPlain(wanted) ? Fit.Impossible : Fit.Possible;
  return wanted === 'string' || isPlain(actual) || isPlain(wanted) ? Fit.Unlikely : Fit.Possible;
}

/** All numbers count as one type. */
function kindOfType(type: string): string {
  if (isStringType(type)) return 'string';
  if (isNumberType(type)) return 'number';
  if (isBooleanType(type)) return 'bool';
  return simpleTypeName(type) + (isArrayType(type) ? '[]' : '');
}

function apparentTypeOf(value: Expression, scope: Scope): string | undefined {
  if (value.kind === 'text') return scope.file.text[value.start] === "'" && !value.form ? undefined : 'string';
  if (value.kind === 'concatenation')
    return value.parts.some(({ kind }) => kind === 'text') ? 'string' : typeOfArithmetic(value.parts, scope);
  if (value.kind === 'operation' && ARITHMETIC.has(value.operator)) return typeOfArithmetic(value.operands, scope);
  if (value.kind === 'lambda') return 'lambda';
  if (value.kind === 'constant' && /^\d/.test(value.source)) return 'int';
  if (value.kind === 'constant') return value.source === 'true' || value.source === 'false' ? 'bool' : undefined;
  if (value.kind === 'call' && givesString(value)) return 'string';
  if (GIVES_BOOLEAN.has(operatorOf(value))) return 'bool';
  if (GIVES_NUMBER.has(operatorOf(value))) return 'int';
  const declared = declaredTypeOf(value, scope)?.name;
  return declared === undefined || TAKES_ANYTHING.test(declared) || isTypeParameter(declared) ? undefined : declared;
}

/** That of the first operand, as in `color * 0.5f`. Where that is not known, a whole number suggests another. */
function typeOfArithmetic([first, ...rest]: readonly Expression[], scope: Scope): string | undefined {
  const declared = first && declaredTypeOf(first, scope)?.name;
  if (declared !== undefined) return TAKES_ANYTHING.test(declared) || isTypeParameter(declared) ? undefined : declared;
  const isWholeNumber = (operand: Expression): boolean => operand.kind === 'constant' && /^\d+$/.test(operand.source);
  return rest.length > 0 && rest.every(isWholeNumber) ? 'int' : undefined;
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
      return type === undefined ? isUntypedArray(value) : isArrayType(type);
    }
    default:
      return isArrayType(declaredTypeOf(value, scope)?.name ?? '');
  }
}

function isUntypedArray({ name, variable }: Name | Call): boolean {
  const value = soleValueOf(variable);
  if (value?.kind === 'new') return value.isArray;
  if (value?.kind === 'name' || value?.kind === 'call') return NAMED_LIKE_ARRAY.test(value.name);
  return NAMED_LIKE_ARRAY.test(name);
}
