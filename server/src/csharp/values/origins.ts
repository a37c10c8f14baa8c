// Which values can reach here? The answer is a list of origins: literals, creations, calls of libraries and unknowns.

import type { Expression, Operation } from '../../syntax/csharp/expression';
import { nullTestOf } from '../../syntax/csharp/guards';
import { isNumberType } from '../../syntax/csharp/typeNames';
import type { Evaluator } from '../evaluator';
import { pickedElementsOf } from './collections';
import { decide, liveBodiesOf } from './conditions';
import { type Frame, type Located, unknownIn, type Value, Visits, within } from './frame';
import { sourcesOfCall, sourcesOfMember } from './members';
import { canGive } from './valueTests';
import { sourcesOfVariable } from './variables';

export interface Trace {
  readonly origins: readonly Value[];
  /** The variables and members that the values have passed through. */
  readonly holders: readonly Value[];
}

/** Steps back from a value until each way ends. A way that comes back to itself adds nothing. */
export function trace(start: Value, evaluator: Evaluator): Trace {
  const origins: Value[] = [];
  const holders: Value[] = [];
  const visits = new Visits();
  const pending: Way[] = [{ value: start }];
  for (let way = pending.pop(); way; way = pending.pop()) {
    const { value } = way;
    if (!evaluator.budget.spend()) return { origins: [unknownIn(start.frame)], holders: [] };
    const sources = sourcesOf(value, evaluator);
    if (!sources) {
      if (evaluator.isShallow || isPassable(way, evaluator)) origins.push(value);
      continue;
    }
    if (value.expression.kind === 'name') holders.push(value);
    for (const source of sources.toReversed()) {
      const isNew = isEnd(source.expression) || visits.add(source);
      if (!isNew) continue;
      pending.push({ value: withProvenance(source, value, sources.length > 1), onward: way });
    }
  }
  return { origins, holders };
}

/** A value, and the places that it passes through on its way to the one in question. */
interface Way {
  readonly value: Value;
  readonly onward?: Way;
}

/** Whether a value gets past the tests on its way. They matter only to a text that is one of several. */
function isPassable({ value, onward }: Way, evaluator: Evaluator): boolean {
  const { expression, givenAt } = value;
  if (expression.kind !== 'text' || !givenAt) return true;
  for (let way = onward; way; way = way.onward) {
    if (!canGive(way.value, expression.value, evaluator)) return false;
  }
  return true;
}

const isEnd = ({ kind }: Expression): boolean => kind === 'unknown' || kind === 'constant';

/** Adds to a source what is known of the rest of its way, from the `receiver` that it gives its value to. */
function withProvenance(source: Value, receiver: Value, isOneOfSeveral: boolean): Value {
  const { expression, frame, parameter } = source;
  // What lies between a wrapper's lookup and its parameter is the same for all callers, and so tells nothing of one.
  const earlier = source.argument ? undefined : receiver;
  const isGivenHere = isOneOfSeveral || source.isStored === true;
  const givenAt = isGivenHere ? { expression, frame } : earlier?.givenAt;
  const isUndecidedForCaller = isOneOfSeveral && receiver.frame.passed !== undefined;
  return {
    expression,
    frame,
    parameter,
    argument: receiver.argument ?? source.argument,
    givenAt: source.givenAt ?? givenAt,
    isStored: source.isStored === true || earlier?.isStored,
    isUnsure: receiver.isUnsure === true || source.isUnsure === true || isUndecidedForCaller,
  };
}

/** Follows an expression one step back, to those that give it its value. Undefined if it makes its value itself. */
function sourcesOf({ expression, frame }: Located, evaluator: Evaluator): readonly Value[] | undefined {
  const here = (expressions: readonly Expression[]): Value[] => within(frame, expressions);
  switch (expression.kind) {
    case 'choice':
      return here(liveBodiesOf(expression, frame, evaluator).bodies.filter((body) => !isThrow(body)));
    case 'operation':
      if (expression.operator === 'await') return here(expression.operands);
      if (expression.operator === '??') return here(liveOperandsOf(expression, frame, evaluator));
      return undefined;
    case 'cast':
      if (isNumberType(expression.type) || expression.type === 'char') return undefined;
      return here([expression.operand]);
    case 'assignment':
      if (expression.operator === '??=') return here([expression.target, expression.value]);
      if (expression.operator === '=') return here([expression.value]);
      return undefined;
    case 'name':
      if (expression.variable) return sourcesOfVariable(expression, expression.variable, frame, evaluator);
      return sourcesOfMember(expression, frame, evaluator);
    case 'call':
      return sourcesOfCall(expression, frame, evaluator) ?? pickedElementsOf(expression, frame, evaluator);
    case 'element':
      return pickedElementsOf(expression, frame, evaluator);
    default:
      return undefined;
  }
}

const isThrow = (expression: Expression): boolean => expression.kind === 'operation' && expression.operator === 'throw';

/** The operands of `a ?? b` that can be its result. */
function liveOperandsOf({ operands }: Operation, frame: Frame, evaluator: Evaluator): Expression[] {
  const live: Expression[] = [];
  for (const operand of operands) {
    const isNull = decide(nullTestOf(operand), frame, evaluator);
    if (isNull !== true && !isThrow(operand)) live.push(operand);
    if (isNull === false) break;
  }
  return live;
}
