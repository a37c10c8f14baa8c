// What code does to a text before a player sees it, as far as that is the same in all games.

import { describePattern, type KeyPattern } from '../../symbols/pattern';
import type { Handling } from '../../translation/reference';
import { dottedName, type Expression } from '../../syntax/csharp/expression';
import type { Evaluator } from '../evaluator';
import { patternOfParts } from '../stringValue';
import { argumentsAt, type Fate, frameOf, isLinkNamed, type Stop } from './fate';

/** The methods with arguments whose effect on a text is known. Any other may cut it up or fill it in. */
const KNOWN_METHODS =
  /^(Replace|Format|WithFormatArgs|Tokens|Default|UsePlaceholder|ApplyGenderSwitchBlocks|Contains|Equals|IndexOf|(Starts|Ends)With|(Trim|Pad|To)\w*)$/;
/** Methods of libraries after which a text is part of a longer one. */
const JOINS = /^(Append|Concat|Join)$/;
/** Methods of libraries that keep a text, so that it may be fetched again. */
export const KEEPING_CALLS = /^(Add|TryAdd|Insert|Enqueue|Push)$/;

/** What code does to a text on its way. Undefined if the text is shown as it is. */
export function handlingIn({ stops, losses, isJoined }: Fate, evaluator: Evaluator): Handling | undefined {
  const replaced = stops.flatMap((stop) => markersReplacedAt(stop, evaluator));
  const isEdited = replaced.some(isAllHoles) || stops.some((stop) => isUnknownMethod(stop) || isRegexCall(stop));
  const isLost = losses.length > 0 || stops.some((stop) => isArgumentOf(stop, KEEPING_CALLS));
  const isEmbedded = isJoined || stops.some((stop) => isArgumentOf(stop, JOINS) || (stop.position ?? 0) > 0);
  if (replaced.length === 0 && !isEdited && !isLost && !isEmbedded) return undefined;
  return { replaced, isEdited, isLost, isEmbedded };
}

/** What `text.Replace(marker, …)` looks for. Any other stop replaces nothing. */
function markersReplacedAt(stop: Stop, evaluator: Evaluator): KeyPattern[] {
  if (!isLinkNamed(stop, 'Replace')) return [];
  const [marker] = argumentsAt(stop);
  if (!marker) return [];
  return patternsOf(marker, stop, evaluator);
}

const isAllHoles = (pattern: KeyPattern): boolean => pattern.length > 1 && pattern.every((text) => text === '');

export const isArgumentOf = ({ node, position }: Stop, name: RegExp): boolean =>
  position !== undefined && (node.kind === 'call' || node.kind === 'new') && name.test(node.name);

const isUnknownMethod = ({ node, position }: Stop): boolean =>
  node.kind === 'call' && position === undefined && node.args.length > 0 && !KNOWN_METHODS.test(node.name);

/** Whether a stop is a call such as `Regex.Replace(text, …)`, on that class or on a regular expression that is kept. */
function isRegexCall(stop: Stop): boolean {
  const isInput = stop.position === 0 && isArgumentOf(stop, /^(Replace|Split|Match|Matches)$/);
  if (!isInput) return false;
  const isOnRegex = stop.node.kind === 'call' && /regex|pattern/i.test(dottedName(stop.node.receiver) ?? '');
  const args = argumentsAt(stop);
  // A string's own `Replace` takes two arguments, and no lambda.
  return isOnRegex || args.length !== 2 || args[1]?.kind === 'lambda';
}

const patternsOf = (expression: Expression, stop: Stop, evaluator: Evaluator): KeyPattern[] =>
  evaluator.shallow.evaluate(expression, frameOf(stop)).map(({ parts }) => patternOfParts(parts));

/** What the text is compared with, or is searched for. */
export function comparandsIn({ stops }: Fate, evaluator: Evaluator): string[] {
  const comparands: string[] = [];
  for (const stop of stops) {
    if (stop.text.isMixed && stop.text.isRemote) continue;
    for (const operand of comparedAt(stop)) {
      if (operand === stop.text.expression) continue;
      comparands.push(...patternsOf(operand, stop, evaluator).map(describePattern));
    }
  }
  return comparands;
}

/** Whether no player ever reads the text: code only compares it, looks for it in another, or measures it. */
export function isNeverShown({ stops, losses }: Fate): boolean {
  const isOnlyRead = (stop: Stop): boolean =>
    comparedAt(stop).length > 0 ||
    (stop.position === 0 && isArgumentOf(stop, /^(Replace|IndexOf|Measure\w*)$/) && !isRegexCall(stop));
  const ends = stops.filter((stop) => !isLinkNamed(stop, 'Value', 'ToString'));
  return losses.length === 0 && ends.length > 0 && ends.every(isOnlyRead);
}

/** Both sides of the comparison that a stop makes, if it makes one. */
export function comparedAt(stop: Stop): readonly Expression[] {
  const { node } = stop;
  if (node.kind === 'operation' && (node.operator === '==' || node.operator === '!=')) return node.operands;
  if (node.kind !== 'call' || !/^(Equals|StartsWith|EndsWith|Contains)$/.test(node.name)) return [];
  const [first, second] = argumentsAt(stop);
  const isStatic = /^[sS]tring$/.test(dottedName(node.receiver) ?? '');
  return [isStatic ? second : node.receiver, first].filter((operand) => operand !== undefined);
}
