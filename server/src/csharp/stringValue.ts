import { type KeyPattern, patternOf } from '../symbols/pattern';
import type { Text } from '../syntax/csharp/expression';
import type { Scope } from './program/scope';
import type { Provenance } from './values/frame';

export interface StringPart extends Provenance {
  /** Absent for a hole. */
  readonly text?: string | undefined;
  /** Where the text is typed. */
  readonly typed?: { readonly node: Text; readonly scope: Scope } | undefined;
}

/** One value that a string expression may have. */
export interface StringValue {
  readonly pieces: readonly StringPart[];
  /** False if it comes from conditions that may never hold together, or not for this caller. */
  readonly isSure: boolean;
}

export type StringValues = readonly StringValue[];

export const only = (...pieces: StringPart[]): StringValues => [{ pieces, isSure: true }];

export const HOLE = only({});
const MAX_COMBINATIONS = 64;

export const patternOfPieces = (pieces: readonly StringPart[]): KeyPattern => patternOf(pieces.map(({ text }) => text));

export const outcomesOfPatterns = (patterns: readonly KeyPattern[]): StringValues =>
  patterns.map((pattern) => ({
    pieces: pattern.flatMap((text, index) => (index > 0 ? [{}, { text }] : { text })),
    isSure: patterns.length === 1,
  }));

/** One hole in place of some values. It still shows whether a wrapper's parameter goes into them. */
export function holeFor(outcomes: StringValues): StringValues {
  const pieces = outcomes.flatMap((outcome) => outcome.pieces);
  const { parameter } = pieces.find((piece) => piece.parameter !== undefined) ?? {};
  const { argument } = pieces.find((piece) => piece.argument !== undefined) ?? {};
  return only({ parameter, argument });
}

/** Every combination. A part that would make too many counts as a hole. */
export function concatenate(parts: readonly StringValues[]): StringValues {
  return parts.reduce((heads, part) => {
    // C# concatenates null as empty text, but an expression that is only ever null is not known.
    const isAffordable =
      part.length > 0 && (heads.length === 1 || part.length === 1 || heads.length * part.length <= MAX_COMBINATIONS);
    const tails = isAffordable ? part : holeFor(part);
    const areIndependent = heads.length === 1 || tails.length === 1;
    return heads.flatMap((head) =>
      tails.map((tail) => ({
        pieces: [...head.pieces, ...tail.pieces],
        isSure: head.isSure && tail.isSure && areIndependent,
      })),
    );
  }, only());
}

/** Whether a caller's value is still to be put in. */
export const isOpen = ({ pieces }: StringValue): boolean => pieces.some(({ parameter }) => parameter !== undefined);
