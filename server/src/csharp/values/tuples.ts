// The parts of tuples, of a dictionary's pairs and of anonymous objects.

import type { Expression, Name } from '../../syntax/csharp/expression';
import { typeArgumentsOf } from '../../syntax/csharp/typeNames';
import type { Evaluator } from '../evaluator';
import { declaredTypeOf } from '../program/resolve';
import { asPartsOf, type Frame, ifAnyKnown, unknownIn, type Value } from './frame';

export const POSITIONS_BY_PART_NAME: ReadonlyMap<string, number> = new Map([
  ['Key', 0],
  ['Keys', 0],
  ['Value', 1],
  ['Values', 1],
  ['Item1', 0],
  ['Item2', 1],
  ['Item3', 2],
]);

const TUPLE_OR_PAIR_TYPE = /^(\(|KeyValuePair<)/;

/**
 * The values of `pair.Key`, `tuple.Item1`, `tuple.name` or an anonymous object's property. Undefined for other names.
 */
export function fieldOfPair({ name, receiver }: Name, frame: Frame, evaluator: Evaluator): Value[] | undefined {
  if (!receiver) return undefined;
  const isVariable = receiver.kind === 'name' && receiver.variable !== undefined;
  if (!isVariable && receiver.kind !== 'element') return undefined;
  const type = declaredTypeOf(receiver, frame)?.name;
  if (type !== undefined && !TUPLE_OR_PAIR_TYPE.test(type)) return undefined;

  const declaredPosition = typeArgumentsOf(type ?? '').findIndex((item) => item.endsWith(` ${name}`));
  const position = declaredPosition >= 0 ? declaredPosition : POSITIONS_BY_PART_NAME.get(name);
  return ifAnyKnown(partsOf({ expression: receiver, frame }, { position, name }, evaluator));
}

interface Part {
  readonly position: number | undefined;
  readonly name?: string;
}

/** One part of each tuple, pair or anonymous object that a value can be. */
export function partsOf(whole: Value, part: Part, evaluator: Evaluator): Value[] {
  const parts: Value[] = [];
  for (const origin of evaluator.trace(whole).origins) {
    const expression = partOf(origin.expression, part);
    const value = expression ? { expression, frame: origin.frame } : unknownIn(origin.frame);
    parts.push(...asPartsOf(origin, [value]));
  }
  return parts;
}

function partOf(whole: Expression, { position = -1, name }: Part): Expression | undefined {
  if (whole.kind === 'collection') {
    const named = whole.items.find((item) => name !== undefined && item.name === name);
    return (named ?? whole.items[position])?.value;
  }
  const isAnonymousObject = whole.kind === 'new' && whole.name === '';
  if (!isAnonymousObject || name === undefined) return undefined;
  for (const initializer of whole.initializers) {
    const target = initializer.kind === 'assignment' ? initializer.target : initializer;
    if (target.kind === 'name' && target.name === name) return initializer;
  }
  return undefined;
}
