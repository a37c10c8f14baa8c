// The strings that .NET itself gives: from the methods of `string`, and as the names of types and enum values.

import { literalKeyOf } from '../../symbols/pattern';
import { parseCompositeFormat } from '../../syntax/compositeFormat';
import { type Call, dottedName, type Expression, type Name, valuesOf } from '../../syntax/csharp/expression';
import type { Evaluator } from '../evaluator';
import {
  concatenate,
  HOLE,
  holeFor,
  only,
  type StringValue,
  type StringValues,
  patternOfPieces,
  type StringPart,
} from '../stringValue';
import { instanceTypesOf } from '../program/members';
import { isThis, membersMeantBy } from '../program/resolve';
import type { TypeSymbol } from '../program/scope';
import { type Frame, instanceTypeOf, type Value } from './frame';

/** Beyond this a base class's `GetType().Name` is a hole, as a list of its heirs would say little more. */
const MAX_TYPES = 50;

const CASE_CHANGES = new Map<string, (text: string) => string>([
  ['ToLower', (text) => text.toLowerCase()],
  ['ToLowerInvariant', (text) => text.toLowerCase()],
  ['ToUpper', (text) => text.toUpperCase()],
  ['ToUpperInvariant', (text) => text.toUpperCase()],
]);

const isOnStringClass = ({ receiver }: Name | Call): boolean =>
  /^(System\.)?[sS]tring$/.test(dottedName(receiver) ?? '');

/** Undefined for what is none of these. */
export function standardValueOf(
  expression: Name | Call,
  origin: Value,
  evaluator: Evaluator,
): StringValues | undefined {
  const { frame } = origin;
  const { name, receiver } = expression;
  if (expression.kind === 'call') {
    if (isOnStringClass(expression)) return valueOfStaticMethod(expression, frame, evaluator);
    return namesOfType(expression, frame, fullNameOf) ?? valueOfMethod(expression, frame, evaluator);
  }
  if (isOnStringClass(expression)) return name === 'Empty' ? only({ text: '' }) : HOLE;
  if (receiver?.kind === 'call' && name === 'Name') return namesOfType(receiver, frame, (type) => type.name);
  if (receiver?.kind === 'call' && name === 'FullName') return namesOfType(receiver, frame, fullNameOf);

  // A variable of an enum tends to start as a `None` that is never looked up.
  const isEnumValue = !origin.givenAt && membersMeantBy(expression, frame)[0]?.type.keyword === 'enum';
  return isEnumValue ? only({ text: name }) : undefined;
}

/** A nested class has a `+` before its name. */
function fullNameOf({ name, container, parts }: TypeSymbol): string {
  const { namespace } = parts[0].type;
  const prefix = namespace && `${namespace}.`;
  return prefix + container.slice(prefix.length).replaceAll('.', '+') + name;
}

/** For `GetType()` and `typeof(T)`. */
function namesOfType(call: Call, frame: Frame, nameOf: (type: TypeSymbol) => string): StringValues | undefined {
  const types = typesGivenBy(call, frame);
  if (types.length === 0 || types.length > MAX_TYPES || types.some(({ parts }) => parts[0].type.isGeneric))
    return undefined;
  return types.map((type) => ({ pieces: [{ text: nameOf(type) }], isSure: types.length === 1 }));
}

function typesGivenBy({ name, receiver, args }: Call, frame: Frame): readonly TypeSymbol[] {
  if (name === 'typeof') {
    const type = frame.program.types.find(dottedName(args[0]?.value) ?? '', frame);
    return type ? [type] : [];
  }
  const type = name === 'GetType' && (!receiver || isThis(receiver)) ? instanceTypeOf(frame) : undefined;
  return type ? instanceTypesOf(type) : [];
}

function valueOfStaticMethod({ name, args }: Call, frame: Frame, evaluator: Evaluator): StringValues {
  const [first, ...rest] = valuesOf(args);
  if (!first || rest.length === 0) return HOLE;
  const evaluate = (expression: Expression): StringValues => evaluator.evaluate(expression, frame);
  if (name === 'Concat') return concatenate([first, ...rest].map(evaluate));
  if (name === 'Format') return evaluate(first).flatMap((format) => formatted(format, rest, evaluate));
  if (name !== 'Join') return HOLE;
  const separator = evaluate(first).map(({ pieces, isSure }) => ({ pieces: pieces.map(untyped), isSure }));
  const [list, second] = rest;
  const parts = list && !second ? partsPassedAs(list, frame, evaluator) : rest.map(evaluate);
  return concatenate(parts.flatMap((part) => [separator, part]).slice(1));
}

/** What a caller has passed for `params`, in order. Any other list is one hole. */
function partsPassedAs(list: Expression, frame: Frame, evaluator: Evaluator): StringValues[] {
  const [origin, other] =
    list.kind === 'name' && list.variable?.parameter !== undefined ? evaluator.originsOf(list, frame) : [];
  if (!origin || other) return [HOLE];
  const { expression, parameter, argument } = origin;
  if (expression.kind !== 'collection' || expression.parent) return [only({ parameter, argument })];
  return valuesOf(expression.items).map((item) =>
    evaluator.evaluate(item, origin.frame).map(({ pieces, isSure }) => ({
      pieces: pieces.map((piece) => ({ ...piece, argument: piece.argument ?? (argument && item) })),
      isSure,
    })),
  );
}

/** The same text and provenance, but no place where it could be retyped. */
const untyped = (piece: StringPart): StringPart => ({ ...piece, typed: undefined });

function formatted(
  format: StringValue,
  args: readonly Expression[],
  evaluate: (part: Expression) => StringValues,
): StringValues {
  const text = literalKeyOf(patternOfPieces(format.pieces));
  if (text === undefined) return holeFor([format]);
  const literal = (from: number, to?: number): StringValues =>
    only({ ...untyped(format.pieces[0] ?? {}), text: text.slice(from, to).replace(/([{}])\1/g, '$1') });

  const parts: StringValues[] = [];
  let from = 0;
  for (const { start, end, index } of parseCompositeFormat(text).placeholders) {
    const isPlain = /^\{\d+\}$/.test(text.slice(start, end));
    const value = isPlain ? args[index] : undefined;
    parts.push(literal(from, start), value ? evaluate(value) : HOLE);
    from = end;
  }
  return concatenate([...parts, literal(from)]);
}

function valueOfMethod(call: Call, frame: Frame, evaluator: Evaluator): StringValues | undefined {
  const { name, receiver, args } = call;
  if (!receiver) return undefined;
  if (name === 'ToString' && args.length === 0) return evaluator.evaluate(receiver, frame);
  const changeCase = CASE_CHANGES.get(name);
  if (changeCase) return evaluator.evaluate(receiver, frame).map((outcome) => changed(outcome, changeCase));

  const change = changeOfWhole(call, frame, evaluator);
  return change && evaluator.evaluate(receiver, frame).flatMap((outcome) => changedAsWhole(outcome, change));
}

function changeOfWhole(
  { name, args }: Call,
  frame: Frame,
  evaluator: Evaluator,
): ((text: string) => string) | undefined {
  if (name === 'Trim' && args.length === 0) return (text) => text.trim();
  if (name !== 'Replace' || args.length !== 2) return undefined;
  const [old, now] = valuesOf(args).map((value) => evaluator.literalOf(value, frame));
  return old && now !== undefined ? (text) => text.split(old).join(now) : undefined;
}

function changed({ pieces, isSure }: StringValue, change: (text: string) => string): StringValue {
  const changePiece = (piece: StringPart): StringPart => {
    const text = piece.text === undefined ? undefined : change(piece.text);
    return text === piece.text ? piece : { ...untyped(piece), text };
  };
  return { pieces: pieces.map(changePiece), isSure };
}

function changedAsWhole(outcome: StringValue, change: (text: string) => string): StringValues {
  const text = literalKeyOf(patternOfPieces(outcome.pieces));
  if (text === undefined) return holeFor([outcome]);
  if (change(text) === text) return [outcome];
  return [{ ...outcome, pieces: [{ ...untyped(outcome.pieces.at(-1) ?? {}), text: change(text) }] }];
}
