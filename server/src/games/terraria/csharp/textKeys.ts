// Works out the `Key` of a LocalizedText, from which mods make the keys of related texts.

import type { Evaluator } from '../../../csharp/evaluator';
import { invocationsOf } from '../../../csharp/program/calls';
import { isStaticUseOf, membersMeantBy } from '../../../csharp/program/resolve';
import {
  concatenate,
  HOLE,
  only,
  valuesOfPatterns,
  type StringValue,
  type StringValues,
} from '../../../csharp/stringValue';
import type { Frame, Value } from '../../../csharp/values/frame';
import { type Call, type Expression, isNull, type Name } from '../../../syntax/csharp/expression';
import type { ContentModel } from './content';
import { CONTENT_SUFFIXES } from './contentKinds';
import { LANGUAGE } from './lookups';
import type { Receivers } from './receivers';

/** The methods of `Language` that take a full key and give a LocalizedText. */
const LOOKUPS_OF_TEXT = ['GetText', 'GetOrRegister'];

export class TextKeys {
  constructor(
    private readonly model: ContentModel,
    private readonly receivers: Receivers,
  ) {}

  /** The values of `text.Key`. Whatever is not known to be a text, such as a dictionary's pair, gives a hole. */
  keysOf(text: Expression, frame: Frame, evaluator: Evaluator): StringValues {
    const findKeys = (): StringValues => {
      const origins = evaluator.originsOf(text, frame).filter((origin) => !isNull(origin.expression));
      return stringValuesFrom(origins, (origin) => this.keysOfOrigin(origin, evaluator) ?? HOLE);
    };
    return evaluator.unlessCyclic({ expression: text, frame }, findKeys, HOLE);
  }

  /**
   * The keys that a call makes from its receiver's prefix and its first argument.
   * Source: tModLoader, Mod.cs and ILocalizedModType.cs, GetLocalizationKey.
   */
  keysMadeBy({ receiver, args }: Call, frame: Frame, evaluator: Evaluator): StringValues | undefined {
    const suffix = args[0]?.value;
    const { prefixes, isCertain } = this.receivers.prefixesFor(receiver, frame, evaluator);
    if (!suffix || !isCertain) return undefined;
    return concatenate([valuesOfPatterns(prefixes), evaluator.evaluate(suffix, frame)]);
  }

  private keysOfOrigin({ expression, frame }: Value, evaluator: Evaluator): StringValues | undefined {
    if (expression.kind === 'name') return this.keysOfProperty(expression, frame, evaluator);
    if (expression.kind === 'call') return this.keysOfCall(expression, frame, evaluator);
    return undefined;
  }

  private keysOfCall(call: Call, frame: Frame, evaluator: Evaluator): StringValues | undefined {
    const callsOwnMethod = invocationsOf(call, frame).length > 0;
    if (callsOwnMethod) return undefined;
    if (call.name === 'GetLocalization') return this.keysMadeBy(call, frame, evaluator);
    // A text with bound values keeps its key. Source: tModLoader, LanguageManager.tML.cs, BindFormatArgs.
    if (call.name === 'WithFormatArgs' && call.receiver) return this.keysOf(call.receiver, frame, evaluator);

    const key = call.args[0]?.value;
    const use = { ...frame, member: frame.member, expression: call, assigned: undefined, isWritten: false };
    const isLookup = LOOKUPS_OF_TEXT.includes(call.name) && isStaticUseOf(LANGUAGE, use);
    if (!key || !isLookup) return undefined;
    return evaluator.evaluate(key, frame);
  }

  /** The keys of a property such as `Tooltip`, provided that no class that may be meant gives it another key. */
  private keysOfProperty(property: Name, frame: Frame, evaluator: Evaluator): StringValues | undefined {
    const { name, receiver, variable } = property;
    if (!CONTENT_SUFFIXES.has(name) || variable || membersMeantBy(property, frame).length > 0) return undefined;

    const types = this.receivers.typesOf(receiver, frame, evaluator);
    const instances = types.flatMap((type) => this.model.instancesOf(type));
    const haveDefaultKey = instances.every((content) => content.isAutoloaded && content.suffixes.includes(name));
    if (instances.length === 0 || !haveDefaultKey) return undefined;

    const prefixes = instances.map((content) => content.prefix);
    return concatenate([valuesOfPatterns(prefixes), only({ text: name })]);
  }
}

/** Gathers the strings that some origins give, each no surer than its origin. No origins give a hole. */
export function stringValuesFrom(origins: readonly Value[], evaluate: (origin: Value) => StringValues): StringValues {
  if (origins.length === 0) return HOLE;
  const values: StringValue[] = [];
  for (const origin of origins) {
    for (const value of evaluate(origin)) {
      values.push({ parts: value.parts, isSure: value.isSure && origin.isUnsure !== true });
    }
  }
  return values;
}
