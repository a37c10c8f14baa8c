import { EditRefusedError } from '../text/edit';

export const Exit = {
  Fine: 0,
  /** Also a refused edit. */
  Findings: 1,
  /** Wrong usage, or input that cannot be read. */
  BadInput: 2,
} as const;

export type ExitStatus = (typeof Exit)[keyof typeof Exit];

export class BadInput extends Error {}

/** For work whose refusal means that an argument was wrong, not that an edit was. */
export function refusingAsBadInput<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof EditRefusedError ? new BadInput(error.message) : error;
  }
}
