// Decides conditions by what a caller has passed. Each answer is true, false, or undefined for "either".

import { type KeyPattern, mapPattern, patternsOverlap } from '../../symbols/pattern';
import { type Branching, type Call, dottedName, type Expression, isNull } from '../../syntax/csharp/expression';
import { type Guard, guardsOf } from '../../syntax/csharp/guards';
import type { SyntaxNode } from '../../syntax/csharp/statement';
import { textOf } from '../../text/span';
import type { Evaluator } from '../evaluator';
import { patternOfPieces } from '../stringValue';
import type { Frame } from './frame';

type Verdict = boolean | undefined;

/** Code below more conditions than this counts as conditional, whatever they are. */
export const MAX_GUARDS = 40;

/** Without a caller, conditions are not worth the work: they would hardly be there if they always gave the same. */
export function decide(guard: Guard, frame: Frame, evaluator: Evaluator): Verdict {
  return frame.passed ? new Judge(frame, evaluator.shallow).decide(guard) : undefined;
}

/** One of the values that a read can give, to judge as if it had no other. */
interface Assumption {
  readonly read: Expression;
  readonly text: string;
}

export const decideAssuming = (guard: Guard, assumed: Assumption, frame: Frame, evaluator: Evaluator): Verdict =>
  new Judge(frame, evaluator.shallow, assumed).decide(guard);

/** The conditions around a piece of code that may or may not hold for this caller. None at all if one surely fails. */
export function undecidedGuardsOf(node: SyntaxNode, frame: Frame, evaluator: Evaluator): Guard[] | undefined {
  const undecided: Guard[] = [];
  let count = 0;
  for (const guard of guardsOf(node)) {
    if (++count > MAX_GUARDS) return [...undecided, guard];
    const verdict = decide(guard, frame, evaluator);
    if (verdict === false) return undefined;
    if (verdict === undefined) undecided.push(guard);
  }
  return undecided;
}

export const canRun = (node: SyntaxNode, frame: Frame, evaluator: Evaluator): boolean =>
  !frame.passed || undecidedGuardsOf(node, frame, evaluator) !== undefined;

/** The branches that can be taken, and whether one of them always is. */
export function liveBodiesOf<Body>(
  { subject, branches }: Branching<Body>,
  frame: Frame,
  evaluator: Evaluator,
): { bodies: Body[]; isExhaustive: boolean } {
  const bodies: Body[] = [];
  evaluator.budget.spend(branches.length);
  for (const { condition, body } of branches) {
    const isTaken = condition ? decide({ condition, subject, mustHold: true }, frame, evaluator) : true;
    if (isTaken !== false) bodies.push(body);
    if (isTaken) return { bodies, isExhaustive: true };
  }
  return { bodies, isExhaustive: false };
}

const not = (verdict: Verdict): Verdict => (verdict === undefined ? undefined : !verdict);

function any(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(true)) return true;
  return verdicts.includes(undefined) ? undefined : false;
}

const agreed = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.every((verdict) => verdict === verdicts[0]) ? verdicts[0] : undefined;

/** For the methods of a string: whether it has some text in that place, going by the part of it that is known. */
const TEXT_TESTS = new Map<string, (pattern: KeyPattern, text: string) => Verdict>([
  ['StartsWith', (pattern, text) => pattern[0].startsWith(text) || falseUnless(patternsOverlap(pattern, [text, '']))],
  ['EndsWith', (pattern, text) => pattern.at(-1)?.endsWith(text) || falseUnless(patternsOverlap(pattern, ['', text]))],
  ['Contains', (pattern, text) => pattern.some((part) => part.includes(text)) || falseUnless(pattern.length > 1)],
  ['Equals', (pattern, text) => areEqual(pattern, [text])],
]);

const COMPARISONS = new Map<string, (a: number, b: number) => boolean>([
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
]);

const falseUnless = (isPossible: boolean): Verdict => (isPossible ? undefined : false);

function areEqual(a: KeyPattern, b: KeyPattern): Verdict {
  return a.length === 1 && b.length === 1 ? a[0] === b[0] : falseUnless(patternsOverlap(a, b));
}

class Judge {
  constructor(
    private readonly frame: Frame,
    private readonly evaluator: Evaluator,
    private readonly assumed?: Assumption,
  ) {}

  decide({ condition, subject, mustHold }: Guard): Verdict {
    const holds = subject ? this.matches(subject, condition) : this.holds(condition);
    return mustHold ? holds : not(holds);
  }

  private holds(condition: Expression): Verdict {
    return this.evaluator.budget.within(() => this.judge(condition), undefined);
  }

  /** `pattern` may also be any value to compare with. */
  private matches(subject: Expression, pattern: Expression): Verdict {
    if (pattern.kind === 'operation' && pattern.operator === 'or')
      return any(pattern.operands.map((operand) => this.matches(subject, operand)));
    if (pattern.kind === 'operation' && pattern.operator === 'not' && pattern.operands[0])
      return not(this.matches(subject, pattern.operands[0]));
    if (isNull(pattern)) return this.isNull(subject);
    if (pattern.kind === 'constant') return this.isConstant(subject, pattern.source);
    if (pattern.kind === 'unknown' || (pattern.kind === 'name' && pattern.declaredType !== undefined)) return undefined;

    const [wanted, other] = this.patternsOf(pattern);
    return wanted && !other ? agreed(this.patternsOf(subject).map((actual) => areEqual(actual, wanted))) : undefined;
  }

  private judge(condition: Expression): Verdict {
    if (condition.kind === 'call') return this.judgeCall(condition);
    if (condition.kind !== 'operation') return this.isConstant(condition, 'true');
    const { operator, operands } = condition;
    const [left, right] = operands;
    if (!left) return undefined;
    if (operator === '!') return not(this.holds(left));
    if (operator === '||') return any(operands.map((operand) => this.holds(operand)));
    if (operator === '&&') return not(any(operands.map((operand) => not(this.holds(operand)))));
    if (!right) return undefined;
    if (operator === '==' || operator === 'is') return this.matches(left, right);
    if (operator === '!=') return not(this.matches(left, right));
    const compare = COMPARISONS.get(operator);
    const [a, b] = compare ? [this.numberOf(left), this.numberOf(right)] : [];
    return a === undefined || b === undefined ? undefined : compare?.(a, b);
  }

  private numberOf(expression: Expression): number | undefined {
    const [origin, other] = this.evaluator.originsOf(expression, this.frame);
    const source = origin?.expression.kind === 'constant' && !other ? origin.expression.source : '';
    return /^\d+$/.test(source) ? Number(source) : undefined;
  }

  private judgeCall({ name, receiver, args }: Call): Verdict {
    const argument = args[0]?.value;
    if (!receiver || !argument) return undefined;
    if (/^[sS]tring$/.test(dottedName(receiver) ?? '') && name.startsWith('IsNullOr')) {
      const isBlank = agreed(this.patternsOf(argument).map((pattern) => areEqual(pattern, [''])));
      return any([this.isNull(argument), isBlank]);
    }
    const test = TEXT_TESTS.get(name);
    const text = test && this.evaluator.literalOf(argument, this.frame);
    if (!test || text === undefined) return undefined;

    const ignoresCase = args.some(({ value }) => dottedName(value)?.endsWith('IgnoreCase'));
    const normalize = (part: string): string => (ignoresCase ? part.toLowerCase() : part);
    return agreed(this.patternsOf(receiver).map((pattern) => test(mapPattern(pattern, normalize), normalize(text))));
  }

  private isNull(subject: Expression): Verdict {
    const verdictFor = (origin: Expression): Verdict => {
      if (isNull(origin)) return true;
      return ['text', 'concatenation', 'new', 'collection', 'constant', 'lambda'].includes(origin.kind)
        ? false
        : undefined;
    };
    return agreed(this.evaluator.originsOf(subject, this.frame).map(({ expression }) => verdictFor(expression)));
  }

  /** For `true`, `false` and whole numbers. */
  private isConstant(subject: Expression, source: string): Verdict {
    const isPlain = (text: string): boolean => /^(true|false|\d+)$/.test(text);
    const verdictFor = (origin: Expression): Verdict =>
      origin.kind === 'constant' && isPlain(origin.source) && isPlain(source) ? origin.source === source : undefined;
    return agreed(this.evaluator.originsOf(subject, this.frame).map(({ expression }) => verdictFor(expression)));
  }

  private patternsOf(expression: Expression): KeyPattern[] {
    const { assumed } = this;
    const { text } = this.frame.file;
    if (assumed && textOf(text, expression) === textOf(text, assumed.read) && expression.kind === assumed.read.kind)
      return [[assumed.text]];
    return this.evaluator.evaluate(expression, this.frame).map(({ pieces }) => patternOfPieces(pieces));
  }
}
