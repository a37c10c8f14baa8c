// Follows the result of a lookup forwards, through variables, members and the mod's own methods.

import { bodyOf } from '../../syntax/csharp/body';
import {
  type Assignment,
  type Call,
  type Creation,
  type Element,
  type Name,
  valuesOf,
  type Variable,
} from '../../syntax/csharp/expression';
import { isStringType } from '../../syntax/csharp/outline/declarations';
import type { Return } from '../../syntax/csharp/statement';
import { enclosingLambda } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { type Invocation, invocationsOf, positionOf } from '../program/calls';
import { fieldCapturing, implementationsOf } from '../program/members';
import { membersMeantBy } from '../program/resolve';
import type { MemberScope } from '../program/scope';
import { callsOfLambda } from '../values/delegates';
import { enter, instanceFor, isTooDeep, type Located, Visits } from '../values/frame';
import { replacementsInBuilder } from './builders';
import type { Fate, Stop, Store, TrackedText } from './fate';
import { readsOfLibraryMember, readsOfMember, readsOfVariable } from './reads';
import { resultOfCall, resultOfLink } from './stringMethods';

/** A text that goes to more places than this has become data like any other. */
const MAX_PLACES = 200;

interface Options {
  /** If false, a text is lost where it is returned to a caller that is not known. */
  readonly goesToCallers?: boolean;
  /** Called at each place that the text gets to. The text is not followed on from where this returns true. */
  readonly endsAt?: (text: TrackedText) => boolean;
}

export function fateOf(start: Located, evaluator: Evaluator, { goesToCallers = true, endsAt }: Options = {}): Fate {
  const follower = new Follower(evaluator, goesToCallers, endsAt);
  const lost: Fate = { stops: [], losses: [start], stores: [], isJoined: false };
  return evaluator.budget.within(() => follower.follow(start), lost);
}

/** The text once it is held by something of a declared type. */
const heldAs = (type: string, text: TrackedText): TrackedText => ({
  ...text,
  isString: text.isString === true || isStringType(type),
});

/** Each private method takes the text one step on, records what it meets, and returns the places that it gets to. */
class Follower {
  private readonly stops: Stop[] = [];
  private readonly losses: TrackedText[] = [];
  private readonly stores: Store[] = [];
  private isJoined = false;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly goesToCallers: boolean,
    private readonly endsAt: Options['endsAt'],
  ) {}

  follow(start: TrackedText): Fate {
    const visits = new Visits();
    const pending = [start];
    for (const [count, text] of pending.entries()) {
      if (count >= MAX_PLACES || !this.evaluator.budget.spend()) {
        this.lose(text);
        continue;
      }
      for (const next of this.onwardFrom(text)) {
        if (visits.add(next)) pending.push(next);
      }
    }
    const { stops, losses, stores, isJoined } = this;
    return { stops, losses, stores, isJoined };
  }

  private lose(text: TrackedText): TrackedText[] {
    this.losses.push(text);
    return [];
  }

  private onwardFrom(text: TrackedText): TrackedText[] {
    if (this.endsAt?.(text)) return [];
    const { expression } = text;
    const { parent } = expression;
    switch (parent?.kind) {
      case 'choice':
        if (!parent.branches.some(({ body }) => body === expression)) return [];
        return [{ ...text, expression: parent }];
      case 'cast':
        return [heldAs(parent.type, { ...text, expression: parent })];
      case 'concatenation':
        this.isJoined = true;
        return [{ ...text, expression: parent, isString: true, isJoined: true }];
      case 'operation':
        if (parent.operator === '??') return [{ ...text, expression: parent }];
        if (parent.operator === 'ref' || parent.operator === 'is') return this.lose(text);
        this.stops.push({ node: parent, text });
        return [];
      case 'name':
      case 'call':
      case 'new':
        if (parent.receiver === expression) return this.pastLink(parent, text);
        return this.intoCall(parent, text);
      case 'assignment':
        if (parent.value === expression) return this.intoTarget(parent, text);
        return [{ ...text, expression: parent }];
      case 'return':
        if (parent.isYield) return this.lose(text);
        return this.outOf(parent, text);
      case 'element':
        if (parent.receiver === expression) return this.intoSlice(parent, text);
        return [];
      case 'collection':
      case 'unknown':
        return this.lose(text);
      default:
        return [];
    }
  }

  private pastLink(link: Name | Call | Creation, text: TrackedText): TrackedText[] {
    const inExtensionMethod = link.kind === 'call' && this.intoOwnMethod(link, text);
    if (inExtensionMethod) return inExtensionMethod;
    const stop = { node: link, text };
    this.stops.push(stop);
    const result = resultOfLink(stop);
    return result ? [result] : [];
  }

  /** Records `text[..end]` as the call `text.Substring(…)`, which does the same. */
  private intoSlice({ receiver, index, start, end }: Element, text: TrackedText): TrackedText[] {
    const node: Call = { kind: 'call', name: 'Substring', nameStart: end, receiver, args: index, start, end };
    this.stops.push({ node, text });
    return [];
  }

  private intoCall(call: Name | Call | Creation, text: TrackedText): TrackedText[] {
    if (call.kind === 'name') return this.lose(text);
    const position = valuesOf(call.args).indexOf(text.expression);
    const isInitializer = position < 0;
    const goesToLambda = call.variable !== undefined;
    if (isInitializer || goesToLambda) return this.lose(text);
    const inOwnMethod = this.intoOwnMethod(call, text);
    if (inOwnMethod) return inOwnMethod;

    const stop = { node: call, text, position };
    this.stops.push(stop);
    for (const node of replacementsInBuilder(call)) this.stops.push({ node, text: { ...text, isString: true } });
    const result = resultOfCall(stop);
    return result ? [result] : [];
  }

  /** Returns undefined for a call of a library. */
  private intoOwnMethod(call: Call | Creation, text: TrackedText): TrackedText[] | undefined {
    const invocations = invocationsOf(call, text.frame);
    if (invocations.length === 0) return undefined;
    if (isTooDeep(text.frame)) return this.lose(text);
    return invocations.flatMap((invocation) => this.intoParameter(invocation, text));
  }

  private intoParameter(invocation: Invocation, text: TrackedText): TrackedText[] {
    const { frame, expression } = text;
    const position = positionOf(expression, invocation);
    const parameter = invocation.callee.member.parameters[position];
    if (!parameter) return [];
    if (parameter.modifier === 'params') {
      // A text among `params` is nearly always a value for the placeholders of another text.
      this.isJoined = true;
      return this.lose({ ...text, isString: true });
    }

    const passed = heldAs(parameter.type, text);
    return implementationsOf(invocation.callee).flatMap((target) => {
      const instance = instanceFor(invocation.call.receiver, target, frame);
      const callee = enter(invocation, frame, { target, instance });
      const reads = bodyOf(target).parameters[position]?.reads ?? [];
      const inBody = reads.map((read): TrackedText => ({ ...passed, expression: read, frame: callee }));
      const field = fieldCapturing(target, position);
      if (!field) return inBody;
      return [...inBody, ...this.intoMember(field, { ...text, isMixed: true })];
    });
  }

  private intoTarget(assignment: Assignment, given: TrackedText): TrackedText[] {
    const { target, operator } = assignment;
    let text = given;
    if (operator === '+=') {
      this.isJoined = true;
      text = { ...given, isString: true, isJoined: true };
    }
    if (target.kind !== 'name') return this.lose(text);
    if (target.variable?.parameter !== undefined) this.stops.push({ node: assignment, text });
    if (target.variable) return this.intoVariable(target, target.variable, text);

    const [member] = membersMeantBy(target, text.frame);
    if (!member) {
      this.stops.push({ node: assignment, text });
      return readsOfLibraryMember(target, text);
    }
    const stored = heldAs(member.member.type, text);
    this.stores.push({ text: stored, member });
    if (!bodyOf(member).isStorage) return this.lose(stored);
    return this.intoMember(member, stored);
  }

  private intoVariable(write: Name, variable: Variable, text: TrackedText): TrackedText[] {
    if (!this.evaluator.budget.spend(variable.reads.length)) return this.lose(text);
    const stored = heldAs(variable.type, text);
    // An `out` parameter takes the text back to the caller.
    const parameter = text.frame.member?.parameters[variable.parameter ?? -1];
    if (parameter?.modifier !== undefined) this.lose(stored);
    return readsOfVariable(write, variable, stored, this.evaluator);
  }

  private intoMember(member: MemberScope, text: TrackedText): TrackedText[] {
    return readsOfMember(member, text, this.evaluator) ?? this.lose(text);
  }

  private outOf(statement: Return, result: TrackedText): TrackedText[] {
    const { frame } = result;
    const lambda = enclosingLambda(statement);
    if (lambda) {
      const { calls } = callsOfLambda(lambda, frame, this.evaluator);
      return calls.map((call) => ({ ...result, ...call }));
    }
    const { program, file, type, member, call } = frame;
    const text = heldAs(member?.type ?? '', result);
    if (call) return [{ ...text, ...call }];
    if (!this.goesToCallers) return this.lose(text);
    if (!type || !member) return [];
    return this.intoMember({ program, file, type, member }, text);
  }
}
