// Where does a text go? Follows the result of a lookup forwards, through variables, members and the mod's own methods.

import { bodyOf } from '../../syntax/csharp/body';
import {
  type Assignment,
  type Call,
  type Creation,
  dottedName,
  type Element,
  type Expression,
  isNull,
  type Name,
  type Operation,
  valuesOf,
  type Variable,
} from '../../syntax/csharp/expression';
import { isStringType } from '../../syntax/csharp/outline/declarations';
import type { Return } from '../../syntax/csharp/statement';
import { assignmentTo, enclosingLambda } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { invocationsOf } from '../program/calls';
import { implementationsOf, isOverridable } from '../program/members';
import { membersMeantBy } from '../program/resolve';
import type { MemberScope } from '../program/scope';
import { callsOfLambda } from '../values/delegates';
import { enter, type Frame, instanceFor, isTooDeep, type Located, Visits } from '../values/frame';
import { writesReaching } from '../values/reachingWrites';
import { replacementsInBuilder } from './builders';

/** A text on its way. */
export interface Travel extends Located {
  /** It has been made a plain string, if it ever was more. */
  readonly isString?: boolean;
  /** It is now part of a longer text. */
  readonly isJoined?: boolean;
  /** It has been in a member, or has gone back to one of many callers. */
  readonly isRemote?: boolean;
  /** Other texts can be in its place. */
  readonly isMixed?: boolean;
  /** The last stop that has handed it on. */
  readonly previous?: Stop | undefined;
}

/** A place where something other than the mod's own code gets the text. */
export interface Stop {
  readonly node: Name | Call | Creation | Assignment | Operation;
  readonly text: Travel;
  /** Which argument the text is. Absent where it stands before a dot, or is no argument. */
  readonly position?: number;
}

export interface Fate {
  readonly stops: readonly Stop[];
  /** Where it could not be followed any further. */
  readonly losses: readonly Travel[];
  /** The assignments that put it into one of the mod's own members. */
  readonly stores: readonly { readonly text: Travel; readonly member: MemberScope }[];
  readonly isJoined: boolean;
}

/** A text that goes to more places than this has become data like any other. */
const MAX_PLACES = 200;

/** What is asked of a text or done to it, and gives no text. */
const GIVES_NO_TEXT = /^(HasValue|Length|Key|Contains|StartsWith|EndsWith|Equals|IndexOf|Any|Count|CanFormatWith)$/;
const GIVES_STRING = /^(ToString|Value|Format|FormatWith|Replace|Trim\w*|To(Upper|Lower)\w*)$/;
const STRING_CLASSES = /(^|\.)([sS]tring|Regex)$/;

interface Following {
  /** Without this, a text is lost where it is returned to code that is not known. */
  readonly goesToCallers?: boolean;
  /** Is asked at each place that the text gets to. It is not followed on from those that this accepts. */
  readonly endsAt?: (text: Travel) => boolean;
}

export function fateOf(start: Located, evaluator: Evaluator, { goesToCallers = true, endsAt }: Following = {}): Fate {
  const follower = new Follower(evaluator, goesToCallers, endsAt);
  const lost: Fate = { stops: [], losses: [start], stores: [], isJoined: false };
  return evaluator.budget.within(() => follower.follow(start), lost);
}

class Follower {
  private readonly stops: Stop[] = [];
  private readonly losses: Travel[] = [];
  private readonly stores: Fate['stores'][number][] = [];
  private isJoined = false;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly goesToCallers: boolean,
    private readonly endsAt: Following['endsAt'],
  ) {}

  follow(start: Travel): Fate {
    const visits = new Visits();
    const pending = [start];
    for (const [count, text] of pending.entries()) {
      const onward = count < MAX_PLACES && this.evaluator.budget.spend() ? this.onwardFrom(text) : this.lose(text);
      for (const next of onward) if (visits.add(next)) pending.push(next);
    }
    const { stops, losses, stores, isJoined } = this;
    return { stops, losses, stores, isJoined };
  }

  private lose(text: Travel): Travel[] {
    this.losses.push(text);
    return [];
  }

  /** One step on. */
  private onwardFrom(text: Travel): Travel[] {
    if (this.endsAt?.(text)) return [];
    const { parent } = text.expression;
    switch (parent?.kind) {
      case 'choice':
        return parent.branches.some(({ body }) => body === text.expression) ? [{ ...text, expression: parent }] : [];
      case 'cast':
        return [{ ...text, expression: parent, isString: text.isString === true || isStringType(parent.type) }];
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
        return parent.receiver === text.expression ? this.pastLink(parent, text) : this.intoCall(parent, text);
      case 'assignment':
        return parent.value === text.expression ? this.intoTarget(parent, text) : [{ ...text, expression: parent }];
      case 'return':
        return parent.isYield ? this.lose(text) : this.outOf(parent, text);
      case 'element':
        return parent.receiver === text.expression ? this.cutUp(parent, text) : [];
      case 'collection':
      case 'unknown':
        return this.lose(text);
      default:
        return [];
    }
  }

  private pastLink(link: Name | Call | Creation, text: Travel): Travel[] {
    const extended = link.kind === 'call' ? this.intoOwnMethod(link, text) : undefined;
    if (extended) return extended;
    const stop = { node: link, text };
    this.stops.push(stop);
    if (GIVES_NO_TEXT.test(link.name)) return [];
    const isString = text.isString === true || GIVES_STRING.test(link.name);
    return [{ ...text, expression: link, isString, previous: stop }];
  }

  /** `text[..end]` is the same as `text.Substring(0, end)`. */
  private cutUp({ receiver, index, start, end }: Element, text: Travel): Travel[] {
    const node: Call = { kind: 'call', name: 'Substring', nameStart: end, receiver, args: index, start, end };
    this.stops.push({ node, text });
    return [];
  }

  private intoCall(call: Name | Call | Creation, text: Travel): Travel[] {
    const position = call.kind === 'name' ? -1 : valuesOf(call.args).indexOf(text.expression);
    // It is an initialiser, or goes to a lambda.
    if (call.kind === 'name' || position < 0 || call.variable) return this.lose(text);
    const inOwnMethod = this.intoOwnMethod(call, text);
    if (inOwnMethod) return inOwnMethod;

    const stop = { node: call, text, position };
    this.stops.push(stop);
    for (const node of replacementsInBuilder(call)) this.stops.push({ node, text: { ...text, isString: true } });
    const isOfStrings = STRING_CLASSES.test(dottedName(call.receiver) ?? '') && !/^(Is|Equals|Compare)/.test(call.name);
    const isPutIntoText = call.name === 'Replace' || call.name === 'Insert';
    if (!isOfStrings && !(isPutIntoText && position === 1)) return [];
    const isJoined = text.isJoined === true || position > 0 || call.name === 'Concat';
    return [{ ...text, expression: call, isString: true, isJoined, previous: stop }];
  }

  /** Undefined for a call of a library. */
  private intoOwnMethod(call: Call | Creation, text: Travel): Travel[] | undefined {
    const { frame, expression } = text;
    const invocations = invocationsOf(call, frame);
    if (invocations.length === 0) return undefined;
    if (isTooDeep(frame)) return this.lose(text);

    return invocations.flatMap((invocation) => {
      const position = invocation.values.findIndex((values) => values.includes(expression));
      const parameter = invocation.callee.member.parameters[position];
      if (!parameter) return [];
      const isString = text.isString === true || isStringType(parameter.type);
      // Among `params` it is nearly always a value for the placeholders of another text.
      this.isJoined ||= parameter.modifier === 'params';
      if (parameter.modifier === 'params') return this.lose({ ...text, isString: true });
      return implementationsOf(invocation.callee).flatMap((target) => {
        const callee = enter(invocation, frame, { target, instance: instanceFor(call.receiver, target, frame) });
        const reads = bodyOf(target).parameters[position]?.reads ?? [];
        const captured =
          target.type.primaryConstructor === target.member ? this.captured(target, parameter.name, text) : [];
        return [...reads.map((read) => ({ ...text, expression: read, frame: callee, isString })), ...captured];
      });
    });
  }

  /** The other members of a class read a parameter of its primary constructor as a field. */
  private captured({ program, type }: MemberScope, name: string, text: Travel): Travel[] {
    const own = program.types.of(type);
    const [field] = own ? program.membersOf(own, name) : [];
    return field ? this.intoMember(field, { ...text, isMixed: true }) : [];
  }

  private intoTarget(assignment: Assignment, given: Travel): Travel[] {
    const { target, operator } = assignment;
    this.isJoined ||= operator === '+=';
    const text = operator === '+=' ? { ...given, isString: true, isJoined: true } : given;
    if (target.kind !== 'name') return this.lose(text);
    if (target.variable?.parameter !== undefined) this.stops.push({ node: assignment, text });
    if (target.variable) return this.intoVariable(target, target.variable, text);

    const [member] = membersMeantBy(target, text.frame);
    if (!member) {
      this.stops.push({ node: assignment, text });
      return readsAfter(target, text.frame).map((read) => ({ ...text, expression: read, isMixed: true }));
    }
    const stored = { ...text, isString: text.isString === true || isStringType(member.member.type) };
    this.stores.push({ text: stored, member });
    if (!bodyOf(member).isStorage) return this.lose(stored);
    return this.intoMember(member, stored);
  }

  private intoVariable(write: Name, variable: Variable, text: Travel): Travel[] {
    const { frame } = text;
    const isString = text.isString === true || isStringType(variable.type);
    if (!this.evaluator.budget.spend(variable.reads.length)) return this.lose(text);
    // An `out` parameter takes it back to the caller.
    if (frame.member?.parameters[variable.parameter ?? -1]?.modifier !== undefined) this.lose({ ...text, isString });

    const onward: Travel[] = [];
    for (const read of variable.reads) {
      const { writes } = writesReaching(read, variable, frame, this.evaluator);
      const isMixed = text.isMixed === true || writes.length > 1;
      if (writes.includes(write)) onward.push({ ...text, expression: read, isString, isMixed });
    }
    return onward;
  }

  private intoMember(member: MemberScope, text: Travel): Travel[] {
    const uses = this.evaluator.searches.usesOf(member);
    if (!uses) return this.lose(text);
    const isMixed = text.isMixed === true || isOverridable(member) || countValuesOf(member, this.evaluator) > 1;
    const reads = [...uses.certain, ...uses.possible].filter(({ assigned }) => !assigned);
    const possible = new Set(uses.possible);
    return reads.map((use) => ({
      ...text,
      expression: use.expression,
      frame: use,
      isRemote: true,
      isMixed: isMixed || possible.has(use),
    }));
  }

  private outOf(statement: Return, result: Travel): Travel[] {
    const { frame } = result;
    const lambda = enclosingLambda(statement);
    if (lambda) {
      const { calls } = callsOfLambda(lambda, frame, this.evaluator);
      return calls.map((call) => ({ ...result, ...call }));
    }
    const { program, file, type, member, call } = frame;
    const text = { ...result, isString: result.isString === true || isStringType(member?.type ?? '') };
    if (call) return [{ ...text, ...call }];
    if (!this.goesToCallers) return this.lose(text);
    return type && member ? this.intoMember({ program, file, type, member }, text) : [];
  }
}

/** Where the same code reads a library's member again, as in `line.Text = string.Format(line.Text, …)`. */
function readsAfter(write: Name, { file, member }: Frame): Expression[] {
  const name = dottedName(write);
  if (!member || name === undefined || !write.receiver) return [];
  const after = write.parent?.end ?? write.end;
  const later = bodyOf({ file, member }).named.filter((use) => use.start >= after && use.name === write.name);
  return later.filter((use) => dottedName(use) === name && !assignmentTo(use));
}

/** How many different things a member gives back or is given. */
function countValuesOf(member: MemberScope, { searches }: Evaluator): number {
  const { results, isStorage } = bodyOf(member);
  const assigned = isStorage ? searches.writesTo(member)?.certain.map((use) => use.assigned) : [];
  if (!assigned) return Infinity;
  const values = [...results, ...assigned].filter((value) => !isNull(value));
  return values.some((value) => value?.kind === 'choice') ? Infinity : values.length;
}

/** Whether a stop is a call or a member of one of these names on the text itself. */
export const isLinkNamed = ({ node, position }: Stop, ...names: string[]): boolean =>
  position === undefined && (node.kind === 'call' || node.kind === 'name') && names.includes(node.name);

/** What a call passes from some position on. */
export const argumentsAt = ({ node }: Stop, from = 0): Expression[] =>
  node.kind === 'call' || node.kind === 'new' ? valuesOf(node.args.slice(from)) : [];

export const frameOf = ({ text }: Stop): Frame => text.frame;
