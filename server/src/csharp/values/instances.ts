// Which objects a member is used on.

import { bodyOf } from '../../syntax/csharp/body';
import { dottedName, type Expression } from '../../syntax/csharp/expression';
import { isStringType } from '../../syntax/csharp/outline/declarations';
import type { Evaluator } from '../evaluator';
import { implementationsOf, instanceTypesOf, isOverridable } from '../program/members';
import { isThis, ownTypeOf } from '../program/resolve';
import type { MemberScope, TypeSymbol } from '../program/scope';
import { type Frame, type Instance, instanceFor } from './frame';

/** With more objects than this, all values of a member are taken together. */
const MAX_INSTANCES = 50;

/** One for each `new` that can have made the receiver, if all are known. Else what its declaration tells. */
export function instancesFor(
  receiver: Expression | undefined,
  target: MemberScope,
  frame: Frame,
  evaluator: Evaluator,
): (Instance | undefined)[] {
  const declared = instanceFor(receiver, target, frame);
  if (!declared || !receiver || isThis(receiver)) return [declared];
  // Only for what may be a key is it worth a search to tell the objects of one class apart.
  const mayBeKey = isStringType(target.member.type) && target.member.kind !== 'method';
  const instances: Instance[] = [];
  for (const creation of (mayBeKey ? evaluator : evaluator.shallow).originsOf(receiver, frame)) {
    const { expression } = creation;
    if (expression.kind === 'constant') continue;
    const type = expression.kind === 'new' ? ownTypeOf(expression, creation.frame) : undefined;
    if (!type || instances.length === MAX_INSTANCES) return [declared];
    instances.push({ type, creation });
  }
  return instances.length > 0 ? instances : [declared];
}

/** The classes that `this` can have in some code. Undefined if that cannot be afforded. */
export function typesRunning(code: Frame, instance: Instance, evaluator: Evaluator): TypeSymbol[] | undefined {
  const types = instance.creation ? [instance.type] : instanceTypesOf(instance.type);
  if (!evaluator.budget.spend(types.length)) return undefined;
  const { program, file, type, member } = code;
  if (!type || !member || types.length === 1) return types;

  const scope = { program, file, type, member };
  if (isOverridable(scope)) return types.filter((heir) => keeps(heir, scope));
  const users = code.call || evaluator.isShallow ? undefined : usersOfProtected(scope, evaluator);
  if (!users) return types;
  return types.filter((heir) => program.types.typeAndBasesOf(heir).some((ancestor) => users.has(ancestor)));
}

/** False for a class that replaces a member, and never calls it. */
function keeps(heir: TypeSymbol, scope: MemberScope): boolean {
  const { name } = scope.member;
  const [running] = implementationsOf(scope, [heir]);
  if (!running || running.member === scope.member) return true;
  return bodyOf(running).named.some((use) => use.name === name && dottedName(use.receiver) === 'base');
}

/** A base class may offer a member that only some of its heirs use. Undefined for any other member. */
function usersOfProtected(scope: MemberScope, { searches }: Evaluator): Set<TypeSymbol | undefined> | undefined {
  const { member, program } = scope;
  if (!member.modifiers.includes('protected') || member.kind === 'constructor' || bodyOf(scope).isStorage)
    return undefined;
  const uses = searches.usesOf(scope);
  if (!uses || uses.certain.length === 0 || uses.possible.length > 0) return undefined;
  return new Set(uses.certain.map(({ type }) => program.types.of(type)));
}
