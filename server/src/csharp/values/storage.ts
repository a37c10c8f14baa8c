// What is put into a field or an automatic property, anywhere in the mod.

import { bodyOf } from '../../syntax/csharp/body';
import type { MemberDeclaration } from '../../syntax/csharp/outline/declarations';
import { creationInitializedBy } from '../../syntax/csharp/walk';
import type { Evaluator } from '../evaluator';
import { type Invocation, invocationsOf } from '../program/calls';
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
  return mayHaveOthers ? [...values, unknownIn(field)] : values;
}

/** Settings and data are read into the public fields of instances, with no assignment to be seen. */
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
  let invocations: readonly Invocation[] = invocationsOf(creation.expression, caller);
  for (let [invocation] = invocations; invocation; [invocation] = invocations) {
    if (invocations.length > 1 || isTooDeep(caller)) return undefined;
    const target = invocation.callee;
    caller = enter(invocation, caller, { target, instance });
    frames.set(target.member, caller);
    const [first] = bodyOf(target).root.statements;
    invocations = first?.kind === 'call' || first?.kind === 'new' ? invocationsOf(first, caller) : [];
  }
  return frames;
}

/** None for a write that only concerns other instances. */
function frameOfWrite(use: Use, instance: Instance, constructors: Constructors | undefined): Frame | undefined {
  const { expression, member } = use;
  const { creation } = instance;
  const initialized = creationInitializedBy(expression);
  if (initialized && constructors) return initialized === creation?.expression ? creation.frame : undefined;
  const isOfThis = !initialized && (!expression.receiver || isThis(expression.receiver));
  if (member?.kind !== 'constructor' || !isOfThis) return use;
  if (!constructors) return frameOfConstructor(use, instance.type);
  // A constructor without parameters also runs when none is named.
  return (
    constructors.get(member) ?? (member.parameters.length === 0 ? frameOfConstructor(use, instance.type) : undefined)
  );
}

/** None for the constructor of a class that no object of this type has. */
function frameOfConstructor(use: Use, type: TypeSymbol): Frame | undefined {
  const { types } = use.program;
  const constructed = types.of(use.type);
  if (!constructed || isInterface(type) || types.typeAndBasesOf(constructed).includes(type)) return use;
  return types.typeAndBasesOf(type).includes(constructed) ? { ...use, instance: { type } } : undefined;
}

/** A member that has the name of a parameter of the primary constructor is that parameter, or is set from it. */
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
  if (!passed && evaluator.isShallow) return [unknownIn(field)];
  return passed ? [passed] : sourcesInCallers(constructor, position, evaluator);
}
