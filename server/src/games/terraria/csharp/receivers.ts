// What stands before the dot of tModLoader's calls: a mod, or a piece of content.

import type { Evaluator } from '../../../csharp/evaluator';
import { isThis, ownTypeOf, typeNameOf } from '../../../csharp/program/resolve';
import type { TypeSymbol } from '../../../csharp/program/scope';
import { type Frame, instanceTypeOf, type Value } from '../../../csharp/values/frame';
import { ANY_KEY, joinPatterns, type KeyPattern } from '../../../symbols/pattern';
import { type Expression, isNull } from '../../../syntax/csharp/expression';
import { unique } from '../../../text/collections';
import type { ContentModel } from './content';

/** What `x.GetLocalization(…)` puts before its argument. */
export interface Prefixes {
  readonly prefixes: readonly KeyPattern[];
  /** Whether the key is sure to have one of them. */
  readonly isCertain: boolean;
}

/** The hooks that are handed the mod which they belong to (ILoadable). */
const HOOKS_WITH_OWN_MOD = ['Load', 'IsLoadingEnabled'];

export class Receivers {
  constructor(
    private readonly model: ContentModel,
    private readonly modName: string,
  ) {}

  prefixesFor(receiver: Expression | undefined, frame: Frame, evaluator: Evaluator): Prefixes {
    const namespace = `Mods.${this.modName}.`;
    const modName = this.modNameOf(receiver, frame, evaluator);
    if (modName !== undefined) return { prefixes: [[`Mods.${modName}.`]], isCertain: true };
    // A variable of type Mod may hold any mod.
    if (receiver && typeNameOf(receiver, frame) === 'Mod') return { prefixes: [[namespace]], isCertain: false };

    const instances = unique(this.typesOf(receiver, frame, evaluator).flatMap((type) => this.model.instancesOf(type)));
    if (instances.length === 0) return { prefixes: [joinPatterns([namespace], ANY_KEY, ['.'])], isCertain: false };
    return {
      prefixes: instances.map(({ prefix }) => prefix),
      isCertain: instances.every(({ isAutoloaded }) => isAutoloaded),
    };
  }

  /** The name of the mod that an expression is, if it is always the same one. No expression stands for `this`. */
  modNameOf(expression: Expression | undefined, frame: Frame, evaluator: Evaluator): string | undefined {
    const type = declaredOwnTypeOf(expression, frame);
    if (type || !expression) return type && this.model.baseOf(type) === 'Mod' ? this.modName : undefined;
    if (!['', 'Mod'].includes(typeNameOf(expression, frame))) return undefined;

    const { origins, holders } = evaluator.trace({ expression, frame });
    const values = origins.filter((value) => !isNull(value.expression));
    // A lone value has passed through every holder, so the type of one tells what it is even if its origin is lost.
    if (values.length === 1 && holders.some((holder) => this.isOfModClass(holder))) return this.modName;

    const names = new Set<string | undefined>();
    for (const origin of values) {
      const isFromHook = origin.expression.kind === 'unknown' && holders.some(isParameterOfHook);
      names.add(isFromHook ? this.modName : this.modNameAt(origin, evaluator));
    }
    return names.size === 1 ? [...names][0] : undefined;
  }

  /** The mod's own classes that an expression is an instance of. None unless all are known. */
  typesOf(expression: Expression | undefined, frame: Frame, evaluator: Evaluator): TypeSymbol[] {
    const declared = declaredOwnTypeOf(expression, frame);
    if (!expression || isThis(expression)) return declared ? [declared] : [];
    const origins = evaluator.originsOf(expression, frame).filter((origin) => !isNull(origin.expression));
    const types = origins.map((origin) => declaredOwnTypeOf(origin.expression, origin.frame));
    if (types.length > 0 && types.every((type) => type !== undefined)) return unique(types);
    return declared ? [declared] : [];
  }

  private isOfModClass({ expression, frame }: Value): boolean {
    const type = declaredOwnTypeOf(expression, frame);
    return type !== undefined && this.model.baseOf(type) === 'Mod';
  }

  private modNameAt({ expression, frame }: Value, evaluator: Evaluator): string | undefined {
    const type = declaredOwnTypeOf(expression, frame);
    if (type) return this.model.baseOf(type) === 'Mod' ? this.modName : undefined;
    if (expression.kind === 'call' && expression.name === 'GetMod' && expression.args[0])
      return evaluator.literalOf(expression.args[0].value, frame);
    // The Mod of a piece of content is the one that loaded it (ModType.Mod).
    const isOfOwnContent =
      expression.kind === 'name' &&
      expression.name === 'Mod' &&
      (!expression.receiver || this.typesOf(expression.receiver, frame, evaluator).length > 0);
    return isOfOwnContent ? this.modName : undefined;
  }
}

const declaredOwnTypeOf = (expression: Expression | undefined, frame: Frame): TypeSymbol | undefined =>
  !expression || isThis(expression) ? instanceTypeOf(frame) : ownTypeOf(expression, frame);

function isParameterOfHook({ expression, frame }: Value): boolean {
  const isParameter = expression.kind === 'name' && expression.variable?.parameter !== undefined;
  return isParameter && HOOKS_WITH_OWN_MOD.includes(frame.member?.name ?? '');
}
