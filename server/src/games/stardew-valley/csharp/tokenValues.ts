// The names of the tokens that an object gives values for (Translation.GetTokenValues).

import type { Evaluator } from '../../../csharp/evaluator';
import { declaredTypeOf, typeNameOf } from '../../../csharp/program/resolve';
import { elementsOf } from '../../../csharp/values/collections';
import { partsOf } from '../../../csharp/values/tuples';
import type { Frame, Value } from '../../../csharp/values/frame';
import { type Creation, type Expression, isNull } from '../../../syntax/csharp/expression';
import { isStringType } from '../../../syntax/csharp/outline/declarations';
import { isBooleanType, isNumberType } from '../../../syntax/csharp/typeNames';
import { ownPropertiesOf } from './ownProperties';

/** Undefined unless they are all known. */
export function tokenNamesIn(tokens: Expression, frame: Frame, evaluator: Evaluator): string[] | undefined {
  const type = typeNameOf(tokens, frame);
  if (isPlainValue(type) || isArray(tokens, frame)) return [];
  // The names in a tuple exist only for the compiler.
  if (tokens.kind === 'collection') return tokens.items.map((_, index) => `Item${index + 1}`);
  const origins = evaluator.originsOf(tokens, frame);
  const isDictionary = ({ expression, frame: where }: Value): boolean =>
    expression.kind === 'new' && typeNameOf(expression, where).endsWith('Dictionary');
  const lists = origins.every(isDictionary) ? keysOf({ expression: tokens, frame }, evaluator) : origins.map(namesAt);
  if (lists.every((list) => list !== undefined)) return lists.flat();
  return tokens.kind === 'name' ? ownPropertiesOf({ expression: tokens, frame }) : undefined;
}

/** Whether something is surely passed, but a string, a number or an array of values, which have no names. */
export function isBareValue(tokens: Expression, frame: Frame, evaluator: Evaluator): boolean {
  if (isPlainValue(typeNameOf(tokens, frame))) return true;
  const origins = evaluator.originsOf(tokens, frame);
  const isParams = ({ expression }: Value): boolean => expression.kind === 'collection' && isArray(tokens, frame);
  const isBare = (origin: Value): boolean => (isNameless(origin) || isParams(origin)) && !isNothing(origin.expression);
  return origins.length > 0 && origins.every(isBare);
}

const isArray = (expression: Expression, frame: Frame): boolean =>
  /\[\]\??$/.test(declaredTypeOf(expression, frame)?.name ?? '');

function isNothing(expression: Expression): boolean {
  if (expression.kind === 'collection') return expression.items.length === 0;
  return expression.kind === 'new' ? expression.initializers.length === 0 : isNull(expression);
}

/** Tokens come from the properties of an object, and a number or a string has none that a text would ask for. */
const isPlainValue = (type: string): boolean => isStringType(type) || isNumberType(type) || isBooleanType(type);

function isNameless({ expression, frame }: Value): boolean {
  if (expression.kind === 'constant' || expression.kind === 'text' || expression.kind === 'concatenation') return true;
  if (expression.kind === 'call' && expression.name === 'ToString') return true;
  // Only a dictionary's items are tokens.
  if (expression.kind === 'new' && expression.isArray) return true;
  return isPlainValue(typeNameOf(expression, frame));
}

function namesAt(value: Value): string[] | undefined {
  const { expression } = value;
  if (isNameless(value)) return [];
  if (expression.kind === 'new' && expression.type === '' && !expression.isTargetTyped) return propertiesOf(expression);
  return ownPropertiesOf(value);
}

function propertiesOf({ initializers }: Creation): string[] | undefined {
  const names = initializers.map((initializer) => {
    const named = initializer.kind === 'assignment' ? initializer.target : initializer;
    return named.kind === 'name' ? named.name : undefined;
  });
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** A list for each key. */
function keysOf(dictionary: Value, evaluator: Evaluator): (string[] | undefined)[] {
  if (evaluator.trace(dictionary).holders.some(mayBeFilledElsewhere)) return [undefined];
  const keys = elementsOf(dictionary, evaluator).flatMap((pair) => partsOf(pair, { position: 0 }, evaluator));
  return keys.map(({ expression, frame }) => {
    const name = evaluator.literalOf(expression, frame);
    return name === undefined ? undefined : [name.trim()];
  });
}

/** Whether a variable is handed to any other call than a lookup, which may add to its dictionary. */
function mayBeFilledElsewhere({ expression }: Value): boolean {
  const reads = expression.kind === 'name' ? (expression.variable?.reads ?? []) : [];
  return reads.some((read) => {
    const { parent } = read;
    const isArgument = parent?.kind === 'call' && parent.receiver !== read;
    return isArgument && read !== expression && parent.name !== 'Get' && parent.name !== 'Tokens';
  });
}
