// What code does to a text before a player sees it, as far as that is the same in all games.

import { describePattern, type KeyPattern } from '../../symbols/pattern';
import type { Handling } from '../../translation/reference';
import { dottedName, type Expression } from '../../syntax/csharp/expression';
import type { Evaluator } from '../evaluator';
import { patternOfPieces } from '../stringValue';
import { argumentsAt, type Fate, frameOf, isLinkNamed, type Stop } from './fate';

/** The methods with arguments whose effect on a text is known. Any other may cut it up or fill it in. */
const KNOWN_METHODS =
  /^(Replace|Format|WithFormatArgs|Tokens|Default|UsePlaceholder|ApplyGenderSwitchBlocks|Contains|Equals|IndexOf|(Starts|Ends)With|(Trim|Pad|To)\w*)$/;
/** Calls of libraries after which a text is part of a longer one, or may be fetched again. */
const JOINS = /^(Append|Concat|Join)$/;
export const KEEPING_CALLS = /^(Add|TryAdd|Insert|Enqueue|Push)$/;

/** Undefined if the text is shown as it is. */
export function handlingIn({ stops, losses, isJoined }: Fate, evaluator: Evaluator): Handling | undefined {
  const replaced: KeyPattern[] = [];
  let isEdited = false;
  for (const stop of stops) {
    const [marker] = isLinkNamed(stop, 'Replace') ? argumentsAt(stop) : [];
    const patterns = marker ? patternsOf(marker, stop, evaluator) : [];
    replaced.push(...patterns);
    isEdited ||= patterns.some((pattern) => pattern.length > 1 && !pattern.some(Boolean));
    isEdited ||= isUnknownMethod(stop) || isRegexCall(stop);
  }
  const isLost = losses.length > 0 || stops.some((stop) => isArgumentOf(stop, KEEPING_CALLS));
  const isEmbedded = isJoined || stops.some((stop) => isArgumentOf(stop, JOINS) || (stop.position ?? 0) > 0);
  const isPlain = replaced.length === 0 && !isEdited && !isLost && !isEmbedded;
  return isPlain ? undefined : { replaced, isEdited, isLost, isEmbedded };
}

export const isArgumentOf = ({ node, position }: Stop, name: RegExp): boolean =>
  position !== undefined && (node.kind === 'call' || node.kind === 'new') && name.test(node.name);

const isUnknownMethod = ({ node, position }: Stop): boolean =>
  node.kind === 'call' && position === undefined && node.args.length > 0 && !KNOWN_METHODS.test(node.name);

/** `Regex.Replace(text, …)`, or the same on a regular expression that is kept somewhere. */
function isRegexCall(stop: Stop): boolean {
  const isOnRegex = stop.node.kind === 'call' && /regex|pattern/i.test(dottedName(stop.node.receiver) ?? '');
  const isInput = stop.position === 0 && isArgumentOf(stop, /^(Replace|Split|Match|Matches)$/);
  return isInput && (isOnRegex || argumentsAt(stop).length !== 2 || argumentsAt(stop)[1]?.kind === 'lambda');
}

const patternsOf = (expression: Expression, stop: Stop, evaluator: Evaluator): KeyPattern[] =>
  evaluator.shallow.evaluate(expression, frameOf(stop)).map(({ pieces }) => patternOfPieces(pieces));

/** What the text is compared with, or is searched for. */
export function comparandsIn({ stops }: Fate, evaluator: Evaluator): string[] {
  const near = stops.filter(({ text }) => !text.isMixed || !text.isRemote);
  return near.flatMap((stop) =>
    comparedAt(stop)
      .filter((other) => other !== stop.text.expression)
      .flatMap((other) => patternsOf(other, stop, evaluator).map(describePattern)),
  );
}

/** Whether no player ever reads the text: code only compares it, looks for it in another, or measures it. */
export function isNeverShown({ stops, losses }: Fate): boolean {
  const isOnlyRead = (stop: Stop): boolean =>
    comparedAt(stop).length > 0 ||
    (stop.position === 0 && isArgumentOf(stop, /^(Replace|IndexOf|Measure\w*)$/) && !isRegexCall(stop));
  const ends = stops.filter((stop) => !isLinkNamed(stop, 'Value', 'ToString'));
  return losses.length === 0 && ends.length > 0 && ends.every(isOnlyRead);
}

export function comparedAt(stop: Stop): readonly Expression[] {
  const { node } = stop;
  if (node.kind === 'operation') return node.operator === '==' || node.operator === '!=' ? node.operands : [];
  if (node.kind !== 'call' || !/^(Equals|StartsWith|EndsWith|Contains)$/.test(node.name)) return [];
  const [first, second] = argumentsAt(stop);
  const isStatic = /^[sS]tring$/.test(dottedName(node.receiver) ?? '');
  return [isStatic ? second : node.receiver, first].filter((operand) => operand !== undefined);
}
