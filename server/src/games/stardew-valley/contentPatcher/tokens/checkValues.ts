// The values that a token is compared with, in a condition or after `contains=`.
// Source: Content Patcher, PatchLoader.cs, TryParseCondition, and Token.cs, TryValidateValues.

import type { EmbeddedText } from '../../../../symbols/embeddedText';
import { nearest } from '../../../../text/nearest';
import { listed, quoted } from '../../../../text/wording';
import { isFilled } from './arguments';
import type { TokenContext } from './context';
import { MAX_RANGE } from './inputs';
import { hasValue, SEASONS, type ValueList } from './valueLists';

const MAX_VALUES_IN_MESSAGE = 8;
/** A shorter word is too often one letter away from a mod's own value. */
const MIN_LENGTH_OF_NEAR_MISS = 5;

export interface Comparison {
  /** What messages call the token. */
  readonly subject: string;
  readonly values: ValueList;
  /** With their tokens masked. */
  readonly items: readonly EmbeddedText[];
  /** Whether Content Patcher looks at the items when it loads the pack. */
  readonly isValidated: boolean;
}

interface WrongValue {
  readonly item: EmbeddedText;
  readonly value: string;
  readonly meant: string | undefined;
}

export function checkValues({ subject, values, items, isValidated }: Comparison, context: TokenContext): void {
  const filled = items.filter(isFilled);
  const wrong = filled.map((item) => wrongValueOf(item, values)).filter((found) => found !== undefined);
  const isRefused = isValidated && values.extent === 'enforced';
  for (const { item, value, meant } of wrong) {
    const problem = `${subject} is never ${quoted(value)}`;
    const advice = meant === undefined ? ` It can be ${describeValues(values)}.` : '';
    if (isRefused) {
      context.warn(item, `${problem}, so ${context.refusal}.${advice}`, meant);
      continue;
    }
    // Beside a value that can match, one that cannot does harm only if it stands for another.
    const isMeantListed = filled.some((other) => other.value?.toLowerCase() === meant?.toLowerCase());
    const doesHarm = wrong.length === filled.length || (meant !== undefined && !isMeantListed);
    const isCertain = values.extent !== 'open' || values.slips?.has(value.toLowerCase()) === true;
    const message = isCertain ? `${problem}, so this never matches.` : `${problem} unless a mod adds that value.`;
    context.out.report(item, doesHarm && isCertain ? 'warning' : 'info', 'condition', message + advice, meant);
  }
}

function wrongValueOf(item: EmbeddedText, values: ValueList): WrongValue | undefined {
  const numbers = numbersOfRange(item.written);
  if (numbers) {
    // A range is an easy way to say "from here on", so only Content Patcher's own limits count.
    const value = values.extent === 'enforced' ? numbers.find((number) => !hasValue(values, number)) : undefined;
    return value === undefined ? undefined : { item, value, meant: undefined };
  }
  const { value } = item;
  if (value === undefined || hasValue(values, value)) return undefined;
  const meant = values.slips?.get(value.toLowerCase()) ?? nearestValue(value, values);
  const mayBeOfMod = values.extent === 'open' && meant === undefined && !hasValue(SEASONS, value);
  return mayBeOfMod ? undefined : { item, value, meant };
}

function nearestValue(value: string, { extent, names }: ValueList): string | undefined {
  const isNumbered = /\d/.test(value);
  if (isNumbered || value.length < 3) return undefined;
  if (extent === 'open') return value.length < MIN_LENGTH_OF_NEAR_MISS ? undefined : nearest(value, names, 1);
  return nearest(value, names, value.length > 5 ? 2 : 1);
}

const FIXED_RANGE = /^\{\{\s*range\s*:\s*(-?\d+)\s*,\s*(-?\d+)\s*\}\}$/i;

/** The numbers of a text such as `{{Range: 1, 3}}`. */
export function numbersOfRange(written: string): string[] | undefined {
  const match = FIXED_RANGE.exec(written);
  if (!match) return undefined;
  const first = Number(match[1]);
  const count = Number(match[2]) - first + 1;
  return count < 1 || count > MAX_RANGE
    ? undefined
    : Array.from({ length: count }, (_, index) => String(first + index));
}

export function describeValues({ names, range }: ValueList, maxNames = MAX_VALUES_IN_MESSAGE): string {
  if (names.length > 0) return listed(names, maxNames, 'or');
  if (!range) return 'blank';
  return range[1] === Infinity ? `a whole number from ${range[0]}` : `a whole number from ${range[0]} to ${range[1]}`;
}
