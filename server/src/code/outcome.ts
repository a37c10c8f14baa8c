import { type KeyPattern, patternOf } from '../keys/pattern';
import type { Text } from '../syntax/csharp/expression';
import type { Scope } from './program/scope';

export interface Piece {
  /** Absent for a hole. */
  readonly text?: string;
  /** Where the text is typed. */
  readonly typed?: { readonly node: Text; readonly scope: Scope };
  /** For a hole: the position of the enclosing method's parameter that fills it. */
  readonly parameter?: number;
}

/** One value that a string expression may have. */
export interface Outcome {
  readonly pieces: readonly Piece[];
  /** False if it comes from conditions that may never hold together, or not for this caller. */
  readonly isSure: boolean;
}

export type Outcomes = readonly Outcome[];

export const only = (...pieces: Piece[]): Outcomes => [{ pieces, isSure: true }];

export const HOLE = only({});
const MOST_OUTCOMES = 64;

export const patternOfPieces = (pieces: readonly Piece[]): KeyPattern => patternOf(pieces.map(({ text }) => text));

export const outcomesOfPatterns = (patterns: readonly KeyPattern[]): Outcomes =>
  patterns.map((pattern) => ({
    pieces: pattern.flatMap((text, index) => (index > 0 ? [{}, { text }] : { text })),
    isSure: patterns.length === 1,
  }));

export const unsureIfSeveral = (outcomes: Outcomes): Outcomes =>
  outcomes.length > 1 ? outcomes.map(({ pieces }) => ({ pieces, isSure: false })) : outcomes;

/** Every combination. A part that would make too many counts as a hole. */
export function concatenate(parts: readonly Outcomes[]): Outcomes {
  return parts.reduce((heads, part) => {
    // C# concatenates null as empty text, but an expression that is only ever null is not known.
    const isAffordable =
      part.length > 0 && (heads.length === 1 || part.length === 1 || heads.length * part.length <= MOST_OUTCOMES);
    const tails = isAffordable ? part : HOLE;
    const areIndependent = heads.length === 1 || tails.length === 1;
    return heads.flatMap((head) =>
      tails.map((tail) => ({
        pieces: [...head.pieces, ...tail.pieces],
        isSure: head.isSure && tail.isSure && areIndependent,
      })),
    );
  }, only());
}

/** Puts values in for the parameters. */
export function bind({ pieces, isSure }: Outcome, valueOf: (parameter: number) => Outcomes): Outcomes {
  const bound = concatenate(
    pieces.map((piece) => (piece.parameter === undefined ? only(piece) : valueOf(piece.parameter))),
  );
  return isSure ? bound : bound.map((outcome) => ({ ...outcome, isSure }));
}

export const parametersIn = ({ pieces }: Outcome): number[] => pieces.flatMap(({ parameter }) => parameter ?? []);
