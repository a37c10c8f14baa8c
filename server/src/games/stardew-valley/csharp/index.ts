import type { Evaluator } from '../../../csharp/evaluator';
import { NameQuery } from '../../../csharp/program/nameQuery';
import type { ApiUse, CodeRules, KeyUse } from '../../../csharp/rules';
import { OPTIONAL_LOOKUP, PLAIN_LOOKUP, PROBE } from '../../../translation/reference';
import { argumentFor, type Call } from '../../../syntax/csharp/expression';
import type { ModView } from '../../modView';
import { GeneratedClass } from './generatedClass';
import { type Table, Tables } from './tables';
import { usageOf } from './usage';

const NAMES = new NameQuery(['Get', 'ContainsKey', 'GetInAllLocales', 'GetByKey', 'GetKeys']);
const TAKING_KEY_FIRST = new Set(['Get', 'GetByKey']);

export function codeRules(mod: ModView): CodeRules {
  const tables = new Tables(mod.program, mod.layout.isLibrary === true);
  const generated = new GeneratedClass(mod);
  const classNames = new NameQuery([generated.name]);

  function tableOf(use: ApiUse, evaluator: Evaluator): Table | undefined {
    if (use.expression.name === 'GetByKey') return generated.isGetByKey(use) ? 'own' : undefined;
    return tables.tableOf(use.expression.receiver, use, evaluator);
  }

  function keysAt(use: ApiUse, evaluator: Evaluator): KeyUse[] {
    const { expression } = use;
    if (expression.kind !== 'call' || !NAMES.names.includes(expression.name)) return [];
    const table = tableOf(use, evaluator);
    if (table === undefined || table === 'foreign') return [];

    if (expression.name === 'GetKeys') return probeAmong(expression);
    const key = argumentFor(expression.args, 0, 'key');
    if (expression.name === 'ContainsKey') return [{ key, lookup: PROBE }];
    if (table === 'unsure' || expression.name === 'GetInAllLocales') return [{ key, lookup: OPTIONAL_LOOKUP }];

    const tokens = argumentFor(expression.args, 1, 'tokens');
    return [{ key, lookup: PLAIN_LOOKUP, values: tokens ? [tokens] : [] }];
  }

  return {
    names: NAMES,
    takingKeyFirst: TAKING_KEY_FIRST,
    keysAt,
    usageOf,
    qualify: (passed) => passed,
    namedIn: (file) => ({
      references: mod.program.usesIn(file, classNames).flatMap((use) => generated.referenceAt(use) ?? []),
      diagnostics: [],
    }),
  };
}

/** `GetKeys().Contains(key)` asks what `ContainsKey` does. */
function probeAmong(allKeys: Call): KeyUse[] {
  const { parent } = allKeys;
  if (parent?.kind !== 'call' || parent.name !== 'Contains' || parent.receiver !== allKeys) return [];
  return [{ key: argumentFor(parent.args, 0, 'value'), lookup: PROBE }];
}
