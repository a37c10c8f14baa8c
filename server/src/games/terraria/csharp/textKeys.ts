// The `Key` of a LocalizedText, from which mods make the keys of its neighbours.

import type { Evaluator } from '../../../csharp/evaluator';
import { concatenate, HOLE, only, type StringValues, valuesOfPatterns } from '../../../csharp/stringValue';
import { invocationsOf } from '../../../csharp/program/calls';
import { isStaticUseOf, membersMeantBy } from '../../../csharp/program/resolve';
import type { Frame, Value } from '../../../csharp/values/frame';
import { type Call, type Expression, isNull, type Name } from '../../../syntax/csharp/expression';
import { CONTENT_SUFFIXES, type ContentModel } from './content';
import { LANGUAGE } from './lookups';
import type { Receivers } from './receivers';

const LOOKUPS_OF_TEXT = ['GetText', 'GetOrRegister'];

export class TextKeys {
  constructor(
    private readonly model: ContentModel,
    private readonly receivers: Receivers,
  ) {}

  /** A hole for whatever is not known to be a text, such as a dictionary's pair. */
  keysOf(text: Expression, frame: Frame, evaluator: Evaluator): StringValues {
    const find = (): StringValues => {
      const origins = evaluator.originsOf(text, frame).filter(({ expression }) => !isNull(expression));
      return outcomesFrom(origins, (origin) => this.keysAt(origin, evaluator));
    };
    return evaluator.unlessCyclic({ expression: text, frame }, find, HOLE);
  }

  /** Mod.GetLocalizationKey and ILocalizedModTypeExtensions.GetLocalizationKey */
  keysMadeBy({ receiver, args }: Call, frame: Frame, evaluator: Evaluator): StringValues | undefined {
    const suffix = args[0]?.value;
    const { prefixes, isCertain } = this.receivers.prefixesFor(receiver, frame, evaluator);
    if (!suffix || !isCertain) return undefined;
    return concatenate([valuesOfPatterns(prefixes), evaluator.evaluate(suffix, frame)]);
  }

  private keysAt({ expression, frame }: Value, evaluator: Evaluator): StringValues {
    if (expression.kind === 'name') return this.keysOfProperty(expression, frame, evaluator) ?? HOLE;
    if (expression.kind !== 'call' || invocationsOf(expression, frame).length > 0) return HOLE;
    if (expression.name === 'GetLocalization') return this.keysMadeBy(expression, frame, evaluator) ?? HOLE;
    // A text with bound values keeps its key (LanguageManager.BindFormatArgs).
    if (expression.name === 'WithFormatArgs' && expression.receiver)
      return this.keysOf(expression.receiver, frame, evaluator);

    const key = expression.args[0]?.value;
    const use = { ...frame, member: frame.member, expression, assigned: undefined, isWritten: false };
    const isLookup = LOOKUPS_OF_TEXT.includes(expression.name) && isStaticUseOf(LANGUAGE, use);
    return key && isLookup ? evaluator.evaluate(key, frame) : HOLE;
  }

  /** `Tooltip` and its like, where no class that may be meant gives it another key. */
  private keysOfProperty(property: Name, frame: Frame, evaluator: Evaluator): StringValues | undefined {
    const { name, receiver, variable } = property;
    if (!CONTENT_SUFFIXES.has(name) || variable || membersMeantBy(property, frame).length > 0) return undefined;
    const types = this.receivers.typesOf(receiver, frame, evaluator);
    const instances = types.flatMap((type) => this.model.instancesOf(type));
    const haveDefaultKey = instances.every(({ isAutoloaded, suffixes }) => isAutoloaded && suffixes.includes(name));
    if (instances.length === 0 || !haveDefaultKey) return undefined;
    return concatenate([valuesOfPatterns(instances.map(({ prefix }) => prefix)), only({ text: name })]);
  }
}

/** What is made from some values is no surer than they are. A hole if there are none. */
export function outcomesFrom(values: readonly Value[], outcomesOf: (value: Value) => StringValues): StringValues {
  if (values.length === 0) return HOLE;
  return values.flatMap((value) =>
    outcomesOf(value).map(({ parts, isSure }) => ({ parts, isSure: isSure && value.isUnsure !== true })),
  );
}
