import { NO_TEXT } from '../keys/pattern';
import type { Arguments, Lookup } from '../keys/reference';
import { type Expression, nameSpanOf } from '../syntax/csharp/expression';
import type { MemberDeclaration } from '../syntax/csharp/outline/declarations';
import { getOrAdd } from '../text/collections';
import { perObject } from '../text/memo';
import { textOf } from '../text/span';
import { Evaluator } from './evaluator';
import { bind, concatenate, HOLE, type Outcome, type Outcomes, outcomesOfPatterns, parametersIn } from './outcome';
import type { Invocation } from './program/calls';
import type { Use } from './program/scope';
import type { CodeRules, KeyUse, Request } from './rules';

/** One way in which a key reaches the game from some use. If it has parameters, that use is in a wrapper. */
export interface Flow {
  readonly use: Use;
  /** The expression that names the key there. */
  readonly anchor: Expression;
  readonly key: Outcome;
  readonly lookup: Lookup;
  readonly args: Arguments | undefined;
  /** The parameter whose values are passed on for the placeholders. */
  readonly valuesFrom: number | undefined;
}

export const tolerant = (lookup: Lookup): Lookup =>
  lookup.miss === 'probed' ? lookup : { ...lookup, miss: 'expected' };

/** Makes the flows of single uses. */
export class Flows {
  private readonly evaluator: Evaluator;

  constructor(private readonly rules: CodeRules) {
    this.evaluator = new Evaluator(rules.builtIns);
  }

  /** For a use of the game's own API. */
  direct(use: Use, keyUses: readonly KeyUse[]): Flow[] {
    return keyUses.flatMap(({ key, prefixes = [NO_TEXT], suffix = NO_TEXT, ...request }) => {
      const value = key ? this.evaluator.evaluate(key, use) : [];
      if (!key || value.length === 0) return [];
      const keys = concatenate([outcomesOfPatterns(prefixes), value, outcomesOfPatterns([suffix])]);
      return this.flowsOf(use, key, keys, request, undefined);
    });
  }

  /** For a call to a wrapper, given one of the flows inside it. */
  through(use: Use, invocation: Invocation, inner: Flow, isSure: boolean): Flow[] {
    const passed = parametersIn(inner.key).flatMap((position) => invocation.values[position] ?? []);
    const keys = bind({ ...inner.key, isSure }, this.evaluator.argumentsOf(invocation, use));
    const values = inner.valuesFrom === undefined ? undefined : invocation.values[inner.valuesFrom];
    const anchor = passed.at(-1) ?? { kind: 'unknown', ...nameSpanOf(use.expression) };
    return this.flowsOf(use, anchor, keys, { lookup: inner.lookup, values }, inner.args);
  }

  /** For a wrapper that is handed on as a delegate, and so may be given anything. */
  escaping(use: Use, inner: Flow): Flow[] {
    return this.flowsOf(
      use,
      use.expression,
      bind(inner.key, () => HOLE),
      { lookup: tolerant(inner.lookup) },
      undefined,
    );
  }

  private flowsOf(
    use: Use,
    anchor: Expression,
    keys: Outcomes,
    request: Request,
    fixedArgs: Arguments | undefined,
  ): Flow[] {
    const { lookup, values } = this.rules.refine?.(request, use) ?? request;
    const [first, second] = values ?? [];
    const parameter = first?.kind === 'name' && !second ? first.variable?.parameter : undefined;
    const declared = use.member?.parameters[parameter ?? -1];
    const common = {
      use,
      anchor,
      lookup: isComparedWithResult(anchor, use) ? tolerant(lookup) : lookup,
      args: values ? this.rules.argumentsFrom(values, use) : fixedArgs,
      valuesFrom: declared && /^object\??$|\[\]\??$/.test(declared.type) ? parameter : undefined,
    };
    return keys.map((key) => ({ ...common, key }));
  }
}

const comparisons = perObject<MemberDeclaration, Map<string, boolean>>(() => new Map());

/** A miss gives the key back, so `text == key` is how some code asks whether it exists. */
function isComparedWithResult(key: Expression, { file, member }: Use): boolean {
  if (key.kind !== 'name' || !key.variable || !member) return false;
  return getOrAdd(comparisons(member), key.name, () => {
    const comparison = `[\\w)] *[=!]= *${key.name}\\b(?![.(])|\\b${key.name} *[=!]= *(?!null|")\\w|Equals\\(${key.name}\\b`;
    return new RegExp(comparison).test(textOf(file.text, member));
  });
}
