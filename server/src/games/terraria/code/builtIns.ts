import type { BuiltIns, Evaluator } from '../../../code/evaluator';
import { concatenate, only, type Outcomes, outcomesOfPatterns } from '../../../code/outcome';
import { instanceTypesOf } from '../../../code/program/members';
import type { OwnType } from '../../../code/program/scope';
import type { Frame } from '../../../code/values/frame';
import type { KeyPattern } from '../../../keys/pattern';
import type { Call, Name } from '../../../syntax/csharp/expression';
import type { ContentModel } from './content';
import type { Receivers } from './receivers';

/** Beyond this a base class's `Name` is a hole, as a list of its heirs would say little more. */
const MAX_NAMES = 50;

/** The strings of tModLoader's API that keys are made from. */
export function builtIns(model: ContentModel, receivers: Receivers): BuiltIns {
  /** Mod.GetLocalizationKey and ILocalizedModTypeExtensions.GetLocalizationKey */
  function keyMadeBy({ receiver, args }: Call, frame: Frame, evaluator: Evaluator): Outcomes | undefined {
    const suffix = args[0]?.value;
    const { prefixes, isCertain } = receivers.prefixesFor(receiver, frame, evaluator);
    return suffix && isCertain
      ? concatenate([outcomesOfPatterns(prefixes), evaluator.evaluate(suffix, frame)])
      : undefined;
  }

  function nameOf({ receiver }: Name, frame: Frame, evaluator: Evaluator): Outcomes | undefined {
    const modName = receivers.modNameOf(receiver, frame, evaluator);
    if (modName !== undefined) return only({ text: modName });
    const types = receivers.typesOf(receiver, frame, evaluator).flatMap(instanceTypesOf);
    const names = types.length <= MAX_NAMES ? types.map(nameOfInstances) : [];
    return names.length > 0 && names.every((name) => name !== undefined) ? outcomesOfPatterns(names) : undefined;
  }

  /** ModType.Name is that of the class, unless it is overridden. */
  function nameOfInstances(type: OwnType): KeyPattern | undefined {
    const content = model.contentOf(type);
    return content?.isAutoloaded ? content.name : undefined;
  }

  return (expression, frame, evaluator) => {
    if (expression.kind === 'call')
      return expression.name === 'GetLocalizationKey' ? keyMadeBy(expression, frame, evaluator) : undefined;
    return expression.name === 'Name' ? nameOf(expression, frame, evaluator) : undefined;
  };
}
