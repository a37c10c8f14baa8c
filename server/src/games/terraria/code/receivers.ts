import { isThis, ownTypeOf, typeNameOf } from '../../../code/program/resolve';
import type { OwnType, Scope } from '../../../code/program/scope';
import { ANY_KEY, joinPatterns, type KeyPattern } from '../../../keys/pattern';
import type { Expression } from '../../../syntax/csharp/expression';
import type { ContentModel } from './content';

/** What `x.GetLocalization(…)` puts before its argument. */
export interface Prefixes {
  readonly prefixes: readonly KeyPattern[];
  /** Whether the key is sure to have one of them. */
  readonly isCertain: boolean;
}

export function prefixesFor(
  receiver: Expression | undefined,
  scope: Scope,
  model: ContentModel,
  namespace: string,
): Prefixes {
  const type = receiver ? instanceTypeOf(receiver, scope) : scope.program.types.of(scope.type);
  if (isOwnMod(receiver, scope) || (type && model.baseOf(type) === 'Mod'))
    return { prefixes: [[namespace]], isCertain: true };
  // A variable of type Mod may hold any mod.
  if (receiver && typeNameOf(receiver, scope) === 'Mod') return { prefixes: [[namespace]], isCertain: false };

  const instances = type ? model.instancesOf(type) : [];
  if (instances.length === 0) return { prefixes: [joinPatterns([namespace], ANY_KEY, ['.'])], isCertain: false };
  return {
    prefixes: instances.map(({ prefix }) => prefix),
    isCertain: instances.every(({ isAutoloaded }) => isAutoloaded),
  };
}

/** The `Mod` property that all content has. */
export function isOwnMod(expression: Expression | undefined, scope: Scope): boolean {
  if (expression?.kind !== 'name') return false;
  const { name, receiver, variable } = expression;
  if (variable) return isOwnMod(variable.value, scope);
  return name === 'Mod' && (!receiver || isThis(receiver) || instanceTypeOf(receiver, scope) !== undefined);
}

function instanceTypeOf(expression: Expression, scope: Scope): OwnType | undefined {
  if (expression.kind === 'name' && expression.variable?.value)
    return instanceTypeOf(expression.variable.value, scope) ?? ownTypeOf(expression, scope);
  const isByTypeArgument = expression.kind === 'call' && /^Get(Instance|ModPlayer)$/.test(expression.name);
  return isByTypeArgument
    ? scope.program.types.find(expression.typeArguments?.trim() ?? '', scope)
    : ownTypeOf(expression, scope);
}
