// Everything in the dialect that is neither quoted nor punctuation.

import type { Node } from '../tree';

export const BARE_NAME = /^[\p{L}\p{Nd}_$]+$/u;

const NUMBER = /^(-?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?|0[xX][\da-fA-F]+|NaN|-?Infinity)$/;
/** A leading zero makes a number octal. */
const BAD_OCTAL = /^0\d*[89]|^0\d+[.eE]/;

export function literalOf(word: string): Pick<Node, 'type' | 'value'> | undefined {
  if (word === 'null') return { type: 'null', value: null };
  if (word === 'true' || word === 'false') return { type: 'boolean', value: word === 'true' };
  if (!NUMBER.test(word) || BAD_OCTAL.test(word)) return undefined;
  return { type: 'number', value: Number(word) };
}

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/^#/, 'Comments start with //, not #.'],
  [/^，/, 'This is a full-width comma. Use a plain ",".'],
  [/^：/, 'This is a full-width colon. Use a plain ":".'],
  [/^[“”‘’„]/, 'This is a curly quote. Use a plain ".'],
  [/^(\u200b|\u200c|\u200d|\u2060|\ufeff)/, 'There is an invisible character here. Delete it.'],
];

/** Explains a word that only looks like syntax. */
export const explainLookalike = (word: string): string | undefined =>
  LOOKALIKES.find(([pattern]) => pattern.test(word))?.[1];
