import { joinPatterns, type KeyPattern, literalKeyOf } from '../symbols/pattern';
import { bodyOf } from '../syntax/csharp/body';
import { type Call, type Expression, isNull, type Name } from '../syntax/csharp/expression';
import {
  concatenate,
  HOLE,
  holeFor,
  only,
  type StringValue,
  type StringValues,
  outcomesOfPatterns,
  patternOfPieces,
  type StringPart,
} from './stringValue';
import type { MemberScope } from './program/scope';
import { Budget } from './values/budget';
import { type Frame, type Located, unknownIn, type Value, Visits } from './values/frame';
import { trace, type Trace } from './values/origins';
import { Searches } from './values/searches';
import { standardValueOf } from './values/standardStrings';

/** The value of a name or call that belongs to a game's API, if the game knows it. */
export type BuiltIns = (expression: Name | Call, frame: Frame, evaluator: Evaluator) => StringValues | undefined;

/** Texts that are built from themselves can double in length at each step. */
const MAX_PIECES = 40;
const MAX_OUTCOMES = 1000;
/** What a byte becomes that is not UTF-8. */
const UNREADABLE = '\uFFFD';

/** Works out the values that expressions can have. What it cannot know, or cannot afford to find out, is a hole. */
export class Evaluator {
  private readonly inProgress = new Visits();
  private shallowTwin: Evaluator | undefined;

  constructor(
    private readonly builtIns?: BuiltIns,
    readonly budget = new Budget(),
    /** It follows only what needs no search of the whole mod: variables, known calls' arguments, and fixed fields. */
    readonly isShallow = false,
    readonly searches = new Searches(budget),
  ) {}

  /** For the side questions on a value's way: conditions and receivers. There are many, and searching settles few. */
  get shallow(): Evaluator {
    return this.isShallow
      ? this
      : (this.shallowTwin ??= new Evaluator(this.builtIns, this.budget, true, this.searches));
  }

  /** The expressions that make the values which can reach a place. */
  originsOf(expression: Expression, frame: Frame): readonly Value[] {
    return this.trace({ expression, frame }).origins;
  }

  trace(value: Value): Trace {
    return this.budget.within(() => trace(value, this), { origins: [unknownIn(value.frame)], holders: [] });
  }

  /** The texts that an expression can give. None for `null`. */
  evaluate(expression: Expression, frame: Frame): StringValues {
    const find = (): StringValues => this.originsOf(expression, frame).flatMap((origin) => this.outcomesOf(origin));
    const outcomes = this.unlessCyclic({ expression, frame }, find, HOLE);
    const isTooMuch = outcomes.length > MAX_OUTCOMES || outcomes.some(({ pieces }) => pieces.length > MAX_PIECES);
    this.budget.spend(outcomes.length);
    return isTooMuch ? holeFor(outcomes) : withoutEmptyFallback(outcomes);
  }

  /** The text of an expression, if it always has the same. */
  literalOf(expression: Expression, frame: Frame): string | undefined {
    const [outcome, other] = this.evaluate(expression, frame);
    return outcome && !other ? literalKeyOf(patternOfPieces(outcome.pieces)) : undefined;
  }

  /** The value that a member is declared with, whether or not an heir overrides it. */
  declaredValueOf(scope: MemberScope): StringValues {
    const { results } = bodyOf(scope);
    return results.length > 0 ? results.flatMap((result) => this.evaluate(result, scope)) : HOLE;
  }

  /** Gives `fallback` where the work on an expression leads back to that same expression. */
  unlessCyclic<Answer>(subject: Located, work: () => Answer, fallback: Answer): Answer {
    if (!this.inProgress.add(subject)) return fallback;
    const answer = this.budget.within(work, fallback);
    this.inProgress.remove(subject);
    return answer;
  }

  private outcomesOf(origin: Value): StringValues {
    const outcomes = this.madeBy(origin);
    const { givenAt, argument, isUnsure } = origin;
    if (!givenAt && !argument && !isUnsure) return outcomes;
    return outcomes.map(({ pieces, isSure }): StringValue => ({
      pieces: pieces.map((piece) => arrivingAs(origin, piece)),
      isSure: isSure && !isUnsure,
    }));
  }

  private madeBy(origin: Value): StringValues {
    const { expression, frame, parameter } = origin;
    switch (expression.kind) {
      case 'text':
        if (expression.value.includes(UNREADABLE)) return outcomesOfPatterns([patternOfUnreadable(expression.value)]);
        return only({ text: expression.value, typed: { node: expression, scope: frame } });
      case 'concatenation':
        return concatenate(expression.parts.map((part) => this.evaluate(part, frame)));
      case 'assignment':
        if (expression.operator !== '+=') return HOLE;
        return concatenate([this.evaluate(expression.target, frame), this.evaluate(expression.value, frame)]);
      case 'name':
      case 'call':
        return standardValueOf(expression, origin, this) ?? this.builtIns?.(expression, frame, this) ?? HOLE;
      default:
        return isNull(expression) ? [] : only({ parameter });
    }
  }
}

/** The compiler reads a file that is not UTF-8 in the code page of its machine, which is not known here. */
function patternOfUnreadable(text: string): KeyPattern {
  const [head = '', ...rest] = text.split(UNREADABLE);
  return joinPatterns([head, ...rest]);
}

/** A piece of a value has come the way of the whole, unless it came from a wrapper's caller. */
function arrivingAs(whole: Value, piece: StringPart): StringPart {
  if (piece.argument) return piece;
  const isStored = piece.isStored === true || whole.isStored;
  const { text, typed, parameter } = piece;
  return { text, typed, parameter, argument: whole.argument, givenAt: piece.givenAt ?? whole.givenAt, isStored };
}

/** In `name ?? ""` the empty text only guards against null, and the hole covers it anyway. */
function withoutEmptyFallback(outcomes: StringValues): StringValues {
  if (outcomes.length <= 1) return outcomes;
  const hasHole = outcomes.some(({ pieces }) => pieces.length > 0 && pieces.every(({ text }) => text === undefined));
  return hasHole ? outcomes.filter(({ pieces }) => pieces.some(({ text }) => text !== '')) : outcomes;
}
