// Decides conditions by what a caller has passed. Each answer is true, false, or undefined for "either".

import { type KeyPattern, mapPattern, patternsOverlap } from '../../symbols/pattern';
import { type Branching, type Call, dottedName, type Expression, isNull } from '../../syntax/csharp/expression';
import { type Guard, guardsOf } from '../../syntax/csharp/guards';
import type { SyntaxNode } from '../../syntax/csharp/statement';
import { textOf } from '../../text/span';
import type { Evaluator } from '../evaluator';
import { patternOfParts } from '../stringValue';
import type { Frame } from './frame';

type Verdict = boolean | undefined;

/** Code below more conditions than this counts as conditional, whatever they are. */
export const MAX_GUARDS = 40;

/**
 * Whether a guard holds in a frame. Without a caller, conditions are not worth the work: they would hardly be there if
 * they always gave the same.
 */
export function decide(guard: Guard, frame: Frame, evaluator: Evaluator): Verdict {
  if (!frame.passed) return undefined;
  return new Judge(frame, evaluator.shallow).decide(guard);
}

/** One of the texts that a read can give. Conditions are judged as if it gave no other. */
interface Assumption {
  readonly read: Expression;
  readonly text: string;
}

export const decideAssuming = (guard: Guard, assumed: Assumption, frame: Frame, evaluator: Evaluator): Verdict =>
  new Judge(frame, evaluator.shallow, assumed).decide(guard);

/** The conditions around a node that may or may not hold for this caller. Undefined if one of them surely fails. */
export function undecidedGuardsOf(node: SyntaxNode, frame: Frame, evaluator: Evaluator): Guard[] | undefined {
  const undecided: Guard[] = [];
  let count = 0;
  for (const guard of guardsOf(node)) {
    count++;
    if (count > MAX_GUARDS) return [...undecided, guard];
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
    const isTaken = !condition || decide({ condition, subject, mustHold: true }, frame, evaluator);
    if (isTaken !== false) bodies.push(body);
    if (isTaken) return { bodies, isExhaustive: true };
  }
  return { bodies, isExhaustive: false };
}

function not(verdict: Verdict): Verdict {
  if (verdict === undefined) return undefined;
  return !verdict;
}

function any(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes(true)) return true;
  if (verdicts.includes(undefined)) return undefined;
  return false;
}

/** The verdict that all agree on, or "either". */
function agreed(verdicts: readonly Verdict[]): Verdict {
  const [first] = verdicts;
  return verdicts.every((verdict) => verdict === first) ? first : undefined;
}

/** What the methods of a string answer, going by the parts of the string that are known. */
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

/** The kinds of expression that always give an object or a value, the constant `null` aside. */
const NEVER_NULL = new Set(['text', 'concatenation', 'new', 'collection', 'constant', 'lambda']);
const BOOLEAN_OR_WHOLE_NUMBER = /^(true|false|\d+)$/;

const falseUnless = (isPossible: boolean): Verdict => (isPossible ? undefined : false);

function areEqual(a: KeyPattern, b: KeyPattern): Verdict {
  if (a.length === 1 && b.length === 1) return a[0] === b[0];
  return falseUnless(patternsOverlap(a, b));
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

  /** Whether a subject matches a C# pattern, or equals a value. */
  private matches(subject: Expression, pattern: Expression): Verdict {
    if (pattern.kind === 'operation' && pattern.operator === 'or')
      return any(pattern.operands.map((operand) => this.matches(subject, operand)));
    if (pattern.kind === 'operation' && pattern.operator === 'not' && pattern.operands[0])
      return not(this.matches(subject, pattern.operands[0]));
    if (isNull(pattern)) return this.isNull(subject);
    if (pattern.kind === 'constant') return this.isConstant(subject, pattern.source);
    if (pattern.kind === 'unknown' || (pattern.kind === 'name' && pattern.declaredType !== undefined)) return undefined;

    const [wanted, other] = this.patternsOf(pattern);
    if (!wanted || other) return undefined;
    return agreed(this.patternsOf(subject).map((actual) => areEqual(actual, wanted)));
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
    if (!compare) return undefined;
    const leftNumber = this.numberOf(left);
    const rightNumber = this.numberOf(right);
    if (leftNumber === undefined || rightNumber === undefined) return undefined;
    return compare(leftNumber, rightNumber);
  }

  private numberOf(expression: Expression): number | undefined {
    const [origin, other] = this.evaluator.originsOf(expression, this.frame);
    if (other || origin?.expression.kind !== 'constant') return undefined;
    const { source } = origin.expression;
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
    if (!test) return undefined;
    const text = this.evaluator.literalOf(argument, this.frame);
    if (text === undefined) return undefined;

    const ignoresCase = args.some(({ value }) => dottedName(value)?.endsWith('IgnoreCase'));
    const normalize = (part: string): string => (ignoresCase ? part.toLowerCase() : part);
    return agreed(this.patternsOf(receiver).map((pattern) => test(mapPattern(pattern, normalize), normalize(text))));
  }

  private isNull(subject: Expression): Verdict {
    return this.forAllOrigins(subject, (origin) => {
      if (isNull(origin)) return true;
      return falseUnless(!NEVER_NULL.has(origin.kind));
    });
  }

  /** Whether a subject is the constant with this source text. Only `true`, `false` and whole numbers are compared. */
  private isConstant(subject: Expression, source: string): Verdict {
    return this.forAllOrigins(subject, (origin) => {
      if (origin.kind !== 'constant') return undefined;
      if (!BOOLEAN_OR_WHOLE_NUMBER.test(origin.source) || !BOOLEAN_OR_WHOLE_NUMBER.test(source)) return undefined;
      return origin.source === source;
    });
  }

  private forAllOrigins(subject: Expression, verdictFor: (origin: Expression) => Verdict): Verdict {
    const origins = this.evaluator.originsOf(subject, this.frame);
    return agreed(origins.map(({ expression }) => verdictFor(expression)));
  }

  private patternsOf(expression: Expression): KeyPattern[] {
    const { assumed } = this;
    const { text } = this.frame.file;
    const isAssumed = assumed?.read.kind === expression.kind && textOf(text, expression) === textOf(text, assumed.read);
    if (isAssumed) return [[assumed.text]];
    return this.evaluator.evaluate(expression, this.frame).map(({ parts }) => patternOfParts(parts));
  }
}
