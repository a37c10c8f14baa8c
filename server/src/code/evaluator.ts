import { parseCompositeFormat } from '../syntax/compositeFormat';
import { type Call, dottedName, type Expression, isConstant, type Name } from '../syntax/csharp/expression';
import type { MemberDeclaration } from '../syntax/csharp/outline/declarations';
import { getOrAdd } from '../text/collections';
import { bind, concatenate, HOLE, only, type Outcomes, unsureIfSeveral } from './outcome';
import { type Invocation, invocationsOf, isStringParameter } from './program/calls';
import { isWrite } from './program/footprint';
import { NameQuery } from './program/nameQuery';
import { membersMeantBy } from './program/resolve';
import type { MemberScope, Scope } from './program/scope';

/** The value of a name or call that belongs to a game's API, if the game knows it. */
export type BuiltIns = (expression: Name | Call, scope: Scope, evaluator: Evaluator) => Outcomes | undefined;

const CASE_CHANGES = new Map<string, (text: string) => string>([
  ['ToLower', (text) => text.toLowerCase()],
  ['ToLowerInvariant', (text) => text.toLowerCase()],
  ['ToUpper', (text) => text.toUpperCase()],
  ['ToUpperInvariant', (text) => text.toUpperCase()],
]);

/** Texts that are built from themselves can double in length at each step. */
const MOST_PIECES = 40;
const MOST_ARMS = 500;
const DEEPEST_DEFINITION = 40;

/** Works out the values that string expressions can have. What it cannot know is a hole. */
export class Evaluator {
  private readonly memberValues = new Map<MemberDeclaration, Outcomes>();
  private readonly localValues = new Map<Expression, Outcomes>();
  private depth = 0;

  constructor(private readonly builtIns?: BuiltIns) {}

  /** None for `null`. */
  evaluate(expression: Expression, scope: Scope): Outcomes {
    if (this.depth > DEEPEST_DEFINITION) return HOLE;
    this.depth++;
    const outcomes = this.outcomesOf(expression, scope);
    this.depth--;
    return outcomes.length > MOST_ARMS || outcomes.some(({ pieces }) => pieces.length > MOST_PIECES) ? HOLE : outcomes;
  }

  /** What a call passes for each parameter, or leaves to its default. */
  argumentsOf({ callee, values }: Invocation, scope: Scope): (position: number) => Outcomes {
    return (position) => {
      const [value] = values[position] ?? [];
      const fallback = callee.member.parameters[position]?.defaultValue;
      return value ? this.evaluate(value, scope) : fallback ? this.evaluate(fallback, callee) : HOLE;
    };
  }

  /** The value that a member is declared with, whether or not an heir overrides it. */
  declaredValueOf(scope: MemberScope): Outcomes {
    const { member } = scope;
    if (!this.memberValues.has(member)) {
      // Stands in while the value is worked out, in case that leads back here.
      this.memberValues.set(member, HOLE);
      if (member.value) this.memberValues.set(member, unsureIfSeveral(this.evaluate(member.value, scope)));
    }
    return this.memberValues.get(member) ?? HOLE;
  }

  private outcomesOf(expression: Expression, scope: Scope): Outcomes {
    switch (expression.kind) {
      case 'text':
        return only({ text: expression.value, typed: { node: expression, scope } });
      case 'choice':
        return withoutEmptyFallback(expression.options.flatMap((option) => this.evaluate(option, scope)));
      case 'concatenation':
        return concatenate(expression.parts.map((part) => this.evaluate(part, scope)));
      case 'name':
        return this.valueOfName(expression, scope);
      case 'call':
        return this.valueOfCall(expression, scope);
      default:
        return isConstant(expression, 'null') ? [] : HOLE;
    }
  }

  private valueOfName(name: Name, scope: Scope): Outcomes {
    const { value, parameter } = name.variable ?? {};
    if (value) return getOrAdd(this.localValues, value, () => this.evaluate(value, scope));
    const declared = scope.member?.parameters[parameter ?? -1];
    if (name.variable) return declared && isStringParameter(declared) ? only({ parameter }) : HOLE;
    if (/^[sS]tring\.Empty$/.test(dottedName(name) ?? '')) return only();

    const [found] = membersMeantBy(name, scope);
    if (found && isFixed(found)) return this.declaredValueOf(found);
    return this.builtIns?.(name, scope, this) ?? HOLE;
  }

  private valueOfCall(call: Call, scope: Scope): Outcomes {
    const { name, receiver } = call;
    const args = call.args.map(({ value }) => value);
    if (/^(System\.)?[sS]tring$/.test(dottedName(receiver) ?? '')) {
      if (name === 'Concat' && args.length > 1) return concatenate(args.map((it) => this.evaluate(it, scope)));
      return name === 'Format' ? this.formatted(args, scope) : HOLE;
    }
    const change = CASE_CHANGES.get(name);
    if (receiver && change) {
      const changed = this.evaluate(receiver, scope);
      return changed.map(({ pieces, isSure }) => ({
        isSure,
        pieces: pieces.map(({ text }) => (text === undefined ? {} : { text: change(text) })),
      }));
    }

    const [invocation, other] = invocationsOf(call, scope);
    if (!invocation) return this.builtIns?.(call, scope, this) ?? HOLE;
    if (other || !isFixed(invocation.callee)) return HOLE;
    return this.declaredValueOf(invocation.callee).flatMap((outcome) =>
      bind(outcome, this.argumentsOf(invocation, scope)),
    );
  }

  private formatted([format, ...args]: readonly Expression[], scope: Scope): Outcomes {
    const outcomes = format ? this.evaluate(format, scope) : HOLE;
    return outcomes.flatMap(({ pieces }) => {
      if (pieces.some(({ text }) => text === undefined)) return HOLE;
      const text = pieces.map((piece) => piece.text).join('');
      const literal = (from: number, to?: number): Outcomes =>
        only({ text: text.slice(from, to).replace(/([{}])\1/g, '$1') });
      const { placeholders } = parseCompositeFormat(text);
      const parts = placeholders.flatMap(({ start, end, index }, at) => {
        const value = /^\{\d+\}$/.test(text.slice(start, end)) ? args[index] : undefined;
        return [literal(placeholders[at - 1]?.end ?? 0, start), value ? this.evaluate(value, scope) : HOLE];
      });
      return concatenate([...parts, literal(placeholders.at(-1)?.end ?? 0)]);
    });
  }
}

/** In `name ?? ""` the empty text only guards against null, and the hole covers it anyway. */
function withoutEmptyFallback(outcomes: Outcomes): Outcomes {
  const hasHole = outcomes.some(({ pieces }) => pieces.length > 0 && pieces.every(({ text }) => text === undefined));
  return hasHole ? outcomes.filter(({ pieces }) => pieces.some(({ text }) => text !== '')) : outcomes;
}

/** Whether a member always has the value that it is declared with. */
function isFixed({ member, type, program }: MemberScope): boolean {
  const { value, modifiers, kind, name, isAssignable } = member;
  const mayBeOverridden =
    modifiers.includes('virtual') || (modifiers.includes('override') && program.types.hasHeirs(type));
  if (!value || mayBeOverridden) return false;
  if (kind === 'method' || modifiers.includes('const')) return true;
  // Settings are read into the public fields of instances, with no assignment to be seen.
  if (isAssignable && !modifiers.includes('static') && (modifiers.includes('public') || member.attributes.length > 0))
    return false;

  const query = new NameQuery([name]);
  const writes = isAssignable ? program.usesOf(query, isWrite) : program.usesWithin(type, query).filter(isWrite);
  return !writes.some((use) => membersMeantBy(use.expression, use)[0]?.member === member);
}
