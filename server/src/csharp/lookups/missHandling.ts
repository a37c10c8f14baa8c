// What a caller, or a wrapper on its behalf, does about a key that is missing.

import { describePattern } from '../../symbols/pattern';
import { bodyOf } from '../../syntax/csharp/body';
import { dottedName, type Name } from '../../syntax/csharp/expression';
import type { Evaluator } from '../evaluator';
import { type StringValue, patternOfParts } from '../stringValue';
import type { Fate, Stop, TrackedText } from '../texts/fate';
import { comparandsIn, comparedAt } from '../texts/handling';
import { canRun } from '../values/conditions';
import type { Frame } from '../values/frame';
import type { Flow } from './route';

/** A comparand that is shorter than this may be part of a key by chance. */
const MIN_SIGN_LENGTH = 4;

const COMPLAINT = /missing|not found|no (key|text|translation|localization)|error|\?\?\?/i;

const textOf = ({ parts }: StringValue): string => describePattern(patternOfParts(parts));

/** Whether code looks for the key in its own text. A miss shows the key, so that is a way to ask whether it exists. */
export function isComparedWithKey({ keys, request }: Flow, fate: Fate, evaluator: Evaluator): boolean {
  if (fate.stops.some(comparesWithOwnKey)) return true;
  const comparands = comparandsIn(fate, evaluator);
  if (comparands.length === 0) return false;
  const spellings = [...keys, ...evaluator.shallow.evaluate(request.key, request.use)].map(textOf);
  const isSignOf = (key: string, comparand: string): boolean =>
    comparand === key || (comparand.length >= MIN_SIGN_LENGTH && key.includes(comparand));
  return spellings.some((key) => comparands.some((comparand) => isSignOf(key, comparand)));
}

/** Whether a text is compared with its own key, as in `text.Value == text.Key`. */
const comparesWithOwnKey = (stop: Stop): boolean =>
  comparedAt(stop).some((operand) => operand.kind === 'name' && operand.name === 'Key' && isFrom(stop.text, operand));

function isFrom({ expression }: TrackedText, { receiver }: Name): boolean {
  if (expression.kind !== 'name') return false;
  const holder = dottedName(expression.receiver);
  return holder !== undefined && holder === dottedName(receiver);
}

/**
 * What the caller has passed, if a wrapper that knows of a miss gives that back in place of a text. The player then
 * sees the key after all.
 */
export function echoOf({ keys, frames }: Flow, evaluator: Evaluator): string | undefined {
  const passed = new Set(keys.flatMap(({ parts }) => parts.map(({ argument }) => argument)));
  for (const frame of frames) {
    for (const { parts } of resultsIn(frame, evaluator)) {
      const echoed = parts.filter(({ argument, text }) => argument && text && passed.has(argument));
      if (echoed.length > 0) return echoed.map(({ text }) => text).join('');
    }
  }
  return undefined;
}

/** What a wrapper that knows of a miss gives back to complain of it, such as "No text found". */
export function complaintOf({ frames }: Flow, evaluator: Evaluator): string | undefined {
  const results = frames.flatMap((frame) => resultsIn(frame, evaluator));
  const ownTexts = results.filter(({ parts }) => parts.every(({ argument }) => !argument)).map(textOf);
  return ownTexts.find((text) => COMPLAINT.test(text));
}

function resultsIn(frame: Frame, evaluator: Evaluator): StringValue[] {
  const { file, member } = frame;
  if (!member) return [];
  const live = bodyOf({ file, member }).results.filter((result) => canRun(result, frame, evaluator));
  return live.flatMap((result) => evaluator.shallow.evaluate(result, frame));
}

/** Whether words are joined as in a key. A wrapper that gives back what it is passed may also be passed plain text. */
export const looksLikeKey = (echo: string): boolean => /^\S*[\p{L}\d][-.:_]+[\p{L}\d]\S*$/u.test(echo);
