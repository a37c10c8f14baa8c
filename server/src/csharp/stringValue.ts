import { type KeyPattern, patternOf } from '../symbols/pattern';
import type { Text } from '../syntax/csharp/expression';
import type { Scope } from './program/scope';
import type { Provenance } from './values/frame';

/** A run of known text in a string, or a hole: a run that is not known. */
export interface StringPart extends Provenance {
  /** The text is absent for a hole. */
  readonly text?: string | undefined;
  /** Where the text is typed. */
  readonly typed?: { readonly node: Text; readonly scope: Scope } | undefined;
}

/** One value that a string expression may have. */
export interface StringValue {
  readonly parts: readonly StringPart[];
  /** False if the value comes from conditions that may never hold together, or not for this caller. */
  readonly isSure: boolean;
}

export type StringValues = readonly StringValue[];

/** The values of an expression that always gives these parts. */
export const only = (...parts: StringPart[]): StringValues => [{ parts, isSure: true }];

export const HOLE = only({});
const MAX_COMBINATIONS = 64;

export const patternOfParts = (parts: readonly StringPart[]): KeyPattern => patternOf(parts.map(({ text }) => text));

export const valuesOfPatterns = (patterns: readonly KeyPattern[]): StringValues =>
  patterns.map((pattern) => ({ parts: partsOfPattern(pattern), isSure: patterns.length === 1 }));

function partsOfPattern(pattern: KeyPattern): StringPart[] {
  const parts: StringPart[] = [];
  for (const text of pattern) {
    // A pattern has a hole between every two texts.
    if (parts.length > 0) parts.push({});
    parts.push({ text });
  }
  return parts;
}

/** One hole in place of some values. It still shows whether a wrapper's parameter goes into them. */
export function holeFor(values: StringValues): StringValues {
  const parts = values.flatMap((value) => value.parts);
  const parameter = parts.find((part) => part.parameter !== undefined)?.parameter;
  const argument = parts.find((part) => part.argument !== undefined)?.argument;
  return only({ parameter, argument });
}

/** Joins the values of some operands in every combination. An operand that would make too many counts as a hole. */
export function concatenate(operands: readonly StringValues[]): StringValues {
  let heads = only();
  for (const operand of operands) {
    // C# concatenates null as empty text, but an expression that is only ever null is not known.
    const isKnown = operand.length > 0;
    const isAffordable =
      heads.length === 1 || operand.length === 1 || heads.length * operand.length <= MAX_COMBINATIONS;
    const tails = isKnown && isAffordable ? operand : holeFor(operand);
    heads = combinations(heads, tails);
  }
  return heads;
}

function combinations(heads: StringValues, tails: StringValues): StringValues {
  // If both sides vary, they may vary together, so that some combinations never occur.
  const areIndependent = heads.length === 1 || tails.length === 1;
  const values: StringValue[] = [];
  for (const head of heads) {
    for (const tail of tails) {
      const isSure = head.isSure && tail.isSure && areIndependent;
      values.push({ parts: [...head.parts, ...tail.parts], isSure });
    }
  }
  return values;
}

/** Whether a value has a hole for a wrapper's parameter, which a caller is still to fill. */
export const isOpen = ({ parts }: StringValue): boolean => parts.some(({ parameter }) => parameter !== undefined);
