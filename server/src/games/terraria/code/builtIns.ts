import type { BuiltIns } from '../../../code/evaluator';
import { concatenate, only, outcomesOfPatterns } from '../../../code/outcome';
import { isThis } from '../../../code/program/resolve';
import type { ContentModel } from './content';
import { isOwnMod, prefixesFor } from './receivers';

/** The strings of tModLoader's API that keys are made from. */
export function builtIns(model: ContentModel, modName: string): BuiltIns {
  return (expression, scope, evaluator) => {
    const { name, receiver } = expression;
    if (expression.kind === 'call') {
      const suffix = name === 'GetLocalizationKey' ? expression.args[0]?.value : undefined;
      const { prefixes, isCertain } = suffix
        ? prefixesFor(receiver, scope, model, `Mods.${modName}.`)
        : { prefixes: [], isCertain: false };
      return suffix && isCertain
        ? concatenate([outcomesOfPatterns(prefixes), evaluator.evaluate(suffix, scope)])
        : undefined;
    }
    if (name !== 'Name') return undefined;
    if (isOwnMod(receiver, scope)) return only({ text: modName });

    const type = scope.program.types.of(scope.type);
    if (!type || (receiver && !isThis(receiver))) return undefined;
    if (model.baseOf(type) === 'Mod') return only({ text: modName });
    const content = scope.type && scope.program.types.hasHeirs(scope.type) ? undefined : model.contentOf(type);
    return content?.isAutoloaded ? outcomesOfPatterns([content.name]) : undefined;
  };
}
