import { EditRefusedError } from '../text/edit';

export const Exit = {
  Fine: 0,
  /** The command found problems, or an edit was refused. */
  Findings: 1,
  /** Wrong usage, or input that cannot be read. */
  BadInput: 2,
} as const;

export type ExitStatus = (typeof Exit)[keyof typeof Exit];

export class BadInput extends Error {}

/** Throws an error on, turning a refused edit into `BadInput`. */
export function rethrowAsBadInput(error: unknown): never {
  if (error instanceof EditRefusedError) throw new BadInput(error.message);
  throw error;
}

/** Runs work whose refusal means that an argument was wrong, not that an edit was. */
export function refusingAsBadInput<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    return rethrowAsBadInput(error);
  }
}
