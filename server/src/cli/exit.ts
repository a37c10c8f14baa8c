export const Exit = {
  Fine: 0,
  /** Also a refused edit. */
  Findings: 1,
  /** Wrong usage, or input that cannot be read. */
  BadInput: 2,
} as const;

export type ExitStatus = (typeof Exit)[keyof typeof Exit];

export class BadInput extends Error {}
