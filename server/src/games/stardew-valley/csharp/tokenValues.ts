// The names of the tokens that an object gives values for: a dictionary's keys, or any other object's properties.
// Source: SMAPI, Translation.cs, GetTokenValues.

import type { Evaluator } from '../../../csharp/evaluator';
import { declaredTypeOf, typeNameOf } from '../../../csharp/program/resolve';
import { elementsOf } from '../../../csharp/values/collections';
import { partsOf } from '../../../csharp/values/tuples';
import type { Frame, Value } from '../../../csharp/values/frame';
import { type Creation, type Expression, isNull } from '../../../syntax/csharp/expression';
import { isStringType } from '../../../syntax/csharp/outline/declarations';
import { isBooleanType, isNumberType } from '../../../syntax/csharp/typeNames';
import { ownPropertiesOf } from './ownProperties';

/** Returns undefined unless all the names are known. */
export function tokenNamesIn(tokens: Expression, frame: Frame, evaluator: Evaluator): string[] | undefined {
  const type = typeNameOf(tokens, frame);
  if (isPlainValue(type) || isArray(tokens, frame)) return [];
  // The names in a tuple exist only for the compiler.
  if (tokens.kind === 'collection') return tokens.items.map((_, index) => `Item${index + 1}`);

  const passed: Value = { expression: tokens, frame };
  const origins = evaluator.originsOf(tokens, frame);
  const names = origins.every(isNewDictionary) ? keysOf(passed, evaluator) : namesOfAll(origins);
  if (names) return names;
  // Even if its values are unknown, a variable or a member has the properties of its declared type.
  if (tokens.kind === 'name') return ownPropertiesOf(passed);
  return undefined;
}

/** Whether a value is surely passed, but is a string, a number or an array, and so names no token. */
export function isUnnamedValue(tokens: Expression, frame: Frame, evaluator: Evaluator): boolean {
  if (isPlainValue(typeNameOf(tokens, frame))) return true;
  const origins = evaluator.originsOf(tokens, frame);
  if (origins.length === 0) return false;

  const isParamsArray = ({ expression }: Value): boolean => expression.kind === 'collection' && isArray(tokens, frame);
  return origins.every((origin) => (namesNoToken(origin) || isParamsArray(origin)) && !isEmpty(origin.expression));
}

const isNewDictionary = ({ expression, frame }: Value): boolean =>
  expression.kind === 'new' && typeNameOf(expression, frame).endsWith('Dictionary');

const isArray = (expression: Expression, frame: Frame): boolean =>
  /\[\]\??$/.test(declaredTypeOf(expression, frame)?.name ?? '');

function isEmpty(expression: Expression): boolean {
  if (expression.kind === 'collection') return expression.items.length === 0;
  if (expression.kind === 'new') return expression.initializers.length === 0;
  return isNull(expression);
}

/** Tokens come from the properties of an object, and a number or a string has none that a text would ask for. */
const isPlainValue = (type: string): boolean => isStringType(type) || isNumberType(type) || isBooleanType(type);

function namesNoToken({ expression, frame }: Value): boolean {
  if (expression.kind === 'constant' || expression.kind === 'text' || expression.kind === 'concatenation') return true;
  if (expression.kind === 'call' && expression.name === 'ToString') return true;
  // Only a dictionary's items are tokens.
  if (expression.kind === 'new' && expression.isArray) return true;
  return isPlainValue(typeNameOf(expression, frame));
}

function namesOfAll(origins: readonly Value[]): string[] | undefined {
  const lists = origins.map(namesOf);
  if (!lists.every((list) => list !== undefined)) return undefined;
  return lists.flat();
}

function namesOf(value: Value): string[] | undefined {
  if (namesNoToken(value)) return [];
  const { expression } = value;
  const isAnonymousObject = expression.kind === 'new' && expression.type === '' && !expression.isTargetTyped;
  if (isAnonymousObject) return propertiesOf(expression);
  return ownPropertiesOf(value);
}

/** The `qty` and `who` of `new { qty = 2, who }`. */
function propertiesOf({ initializers }: Creation): string[] | undefined {
  const names: string[] = [];
  for (const initializer of initializers) {
    const property = initializer.kind === 'assignment' ? initializer.target : initializer;
    if (property.kind !== 'name') return undefined;
    names.push(property.name);
  }
  return names;
}

function keysOf(dictionary: Value, evaluator: Evaluator): string[] | undefined {
  if (evaluator.trace(dictionary).holders.some(mayBeFilledElsewhere)) return undefined;
  const keys = elementsOf(dictionary, evaluator).flatMap((pair) => partsOf(pair, { position: 0 }, evaluator));
  const names = keys.map(({ expression, frame }) => evaluator.literalOf(expression, frame));
  if (!names.every((name) => name !== undefined)) return undefined;
  return names.map((name) => name.trim());
}

/** Whether a variable is handed to any other call than a lookup, which may add to its dictionary. */
function mayBeFilledElsewhere({ expression }: Value): boolean {
  if (expression.kind !== 'name' || !expression.variable) return false;
  return expression.variable.reads.some((read) => {
    const { parent } = read;
    const isArgument = parent?.kind === 'call' && parent.receiver !== read;
    return isArgument && read !== expression && parent.name !== 'Get' && parent.name !== 'Tokens';
  });
}
