// What is put into a field or an automatic property, anywhere in the mod.

import { bodyOf } from '../../syntax/csharp/body';
import type { Call, Creation } from '../../syntax/csharp/expression';
import type { MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { creationInitializedBy } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { invocationsOf } from '../program/calls';
import { isStatic } from '../program/members';
import { isThis } from '../program/resolve';
import { isInterface, type MemberScope, type TypeSymbol, type Use } from '../program/scope';
import { sourcesInCallers } from './callers';
import { enter, type Frame, type Instance, isTooDeep, unknownIn, type Value } from './frame';
import { valuesWrittenTo } from './variables';

export function valuesStoredIn(field: MemberScope, instance: Instance | undefined, evaluator: Evaluator): Value[] {
  const constructors = instance && constructorsRunFor(instance);
  const initial = bodyOf(field).results.map((expression): Value => ({ expression, frame: { ...field, instance } }));
  const uses = evaluator.searches.writesTo(field);
  if (!uses) return [...initial, unknownIn(field)];

  const written = fromPrimaryConstructor(field, instance, constructors, evaluator);
  for (const use of uses.certain) {
    const frame = instance ? frameOfWrite(use, instance, constructors) : use;
    if (frame) written.push(...valuesWrittenTo(use.expression, frame, evaluator));
  }
  const values = [...initial, ...written.map((value) => ({ ...value, isStored: true }))];
  const mayHaveOthers = values.length === 0 || uses.possible.length > 0 || (!constructors && mayBeSetUnseen(field));
  if (mayHaveOthers) values.push(unknownIn(field));
  return values;
}

/** Whether a library may set a field: settings and data are read into public fields, with no assignment to be seen. */
function mayBeSetUnseen(field: MemberScope): boolean {
  const { member } = field;
  const isExposed = member.modifiers.includes('public') || member.attributes.length > 0;
  return isExposed && !isStatic(member) && bodyOf(field).isAssignable;
}

type Constructors = ReadonlyMap<MemberDeclaration, Frame>;

/** The frames of the constructors that a `new` runs: its own, and those that each calls in turn. */
function constructorsRunFor(instance: Instance): Constructors | undefined {
  const { creation } = instance;
  if (creation?.expression.kind !== 'new') return undefined;
  const frames = new Map<MemberDeclaration, Frame>();
  let caller = creation.frame;
  let call: Call | Creation = creation.expression;
  for (;;) {
    const [invocation, overload] = invocationsOf(call, caller);
    if (!invocation) return frames;
    if (overload || isTooDeep(caller)) return undefined;
    const target: MemberScope = invocation.callee;
    caller = enter(invocation, caller, { target, instance });
    frames.set(target.member, caller);

    const [first] = bodyOf(target).root.statements;
    if (first?.kind !== 'call' && first?.kind !== 'new') return frames;
    call = first;
  }
}

/** The frame in which a write to a field runs for one instance. Undefined if it only concerns other instances. */
function frameOfWrite(use: Use, instance: Instance, constructors: Constructors | undefined): Frame | undefined {
  const { expression, member } = use;
  const { creation } = instance;
  const initialized = creationInitializedBy(expression);
  if (initialized && constructors) {
    if (initialized !== creation?.expression) return undefined;
    return creation.frame;
  }
  const isOfThis = !initialized && (!expression.receiver || isThis(expression.receiver));
  if (member?.kind !== 'constructor' || !isOfThis) return use;
  if (!constructors) return frameOfConstructor(use, instance.type);

  const frame = constructors.get(member);
  if (frame) return frame;
  // A constructor without parameters also runs when none is named.
  if (member.parameters.length === 0) return frameOfConstructor(use, instance.type);
  return undefined;
}

/** The frame of a use in a constructor. Undefined if no object of this type runs that constructor. */
function frameOfConstructor(use: Use, type: TypeSymbol): Frame | undefined {
  const { types } = use.program;
  const constructed = types.of(use.type);
  if (!constructed || isInterface(type) || types.typeAndBasesOf(constructed).includes(type)) return use;
  if (types.typeAndBasesOf(type).includes(constructed)) return { ...use, instance: { type } };
  return undefined;
}

/** What the primary constructor gives a member. One with a parameter's name is that parameter, or is set from it. */
function fromPrimaryConstructor(
  field: MemberScope,
  instance: Instance | undefined,
  constructors: Constructors | undefined,
  evaluator: Evaluator,
): Value[] {
  const member = field.type.primaryConstructor;
  const position = member?.parameters.findIndex(({ name }) => name === field.member.name) ?? -1;
  if (!member || position < 0) return [];
  const constructor = { ...field, member, instance };
  const parameter = bodyOf(constructor).parameters[position];
  const passed = parameter && constructors?.get(member)?.passed?.get(parameter);
  if (passed) return [passed];
  if (evaluator.isShallow) return [unknownIn(field)];
  return sourcesInCallers(constructor, position, evaluator);
}
