import type { BuiltIns, Evaluator } from '../../../csharp/evaluator';
import { only, type StringValues, valuesOfPatterns } from '../../../csharp/stringValue';
import { instanceTypesOf } from '../../../csharp/program/members';
import { typeNameOf } from '../../../csharp/program/resolve';
import type { TypeSymbol } from '../../../csharp/program/scope';
import { elementsOf } from '../../../csharp/values/collections';
import type { Frame } from '../../../csharp/values/frame';
import type { KeyPattern } from '../../../symbols/pattern';
import type { Call, Name } from '../../../syntax/csharp/expression';
import type { ContentModel } from './content';
import type { Receivers } from './receivers';
import { outcomesFrom, TextKeys } from './textKeys';

/** Beyond this a base class's `Name` is a hole, as a list of its heirs would say little more. */
const MAX_NAMES = 50;

/** The strings of tModLoader's API that keys are made from. */
export function builtIns(model: ContentModel, receivers: Receivers): BuiltIns {
  const textKeys = new TextKeys(model, receivers);

  function nameOf({ receiver }: Name, frame: Frame, evaluator: Evaluator): StringValues | undefined {
    const modName = receivers.modNameOf(receiver, frame, evaluator);
    if (modName !== undefined) return only({ text: modName });
    const types = receivers.typesOf(receiver, frame, evaluator).flatMap(instanceTypesOf);
    const names = types.length <= MAX_NAMES ? types.map(nameOfInstances) : [];
    return names.length > 0 && names.every((name) => name !== undefined) ? valuesOfPatterns(names) : undefined;
  }

  /** ModType.Name is that of the class, unless it is overridden. */
  function nameOfInstances(type: TypeSymbol): KeyPattern | undefined {
    const content = model.factsOf(type);
    return content?.isAutoloaded ? content.name : undefined;
  }

  return (expression, frame, evaluator) => {
    const { name, receiver } = expression;
    if (expression.kind === 'call') {
      if (name === 'GetLocalizationKey') return textKeys.keysMadeBy(expression, frame, evaluator);
      return name === 'Get' ? drawnBy(expression, frame, evaluator) : undefined;
    }
    if (name === 'Key' && receiver) return textKeys.keysOf(receiver, frame, evaluator);
    return name === 'Name' ? nameOf(expression, frame, evaluator) : undefined;
  };
}

/** WeightedRandom.Get gives one of the elements that were added. */
function drawnBy({ receiver }: Call, frame: Frame, evaluator: Evaluator): StringValues | undefined {
  if (!receiver || typeNameOf(receiver, frame) !== 'WeightedRandom') return undefined;
  const elements = elementsOf({ expression: receiver, frame }, evaluator);
  return outcomesFrom(elements, (element) => evaluator.evaluate(element.expression, element.frame));
}
