// The calls that take a key: those of SMAPI's ITranslationHelper, and `GetByKey` of the generated class.
// Source: SMAPI, TranslationHelper.cs, Get, ContainsKey, GetKeys and GetInAllLocales.

import type { Evaluator } from '../../../csharp/evaluator';
import { NameQuery } from '../../../csharp/program/nameQuery';
import type { ApiUse, CodeRules, FileFacts, KeyUse } from '../../../csharp/rules';
import { OPTIONAL_LOOKUP, PLAIN_LOOKUP, PROBE } from '../../../translation/reference';
import { argumentFor, type Call } from '../../../syntax/csharp/expression';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../../mods/modView';
import { GeneratedClass } from './generatedClass';
import { type Table, Tables } from './tables';
import { usageOf } from './usage';

const LOOKUP_METHODS = new NameQuery(['Get', 'ContainsKey', 'GetInAllLocales', 'GetByKey', 'GetKeys']);
const TAKING_KEY_FIRST = new Set(['Get', 'GetByKey']);

export function codeRules(mod: ModView): CodeRules {
  const tables = new Tables(mod.program, mod.layout.isLibrary === true);
  const generated = new GeneratedClass(mod);
  const classNames = new NameQuery([generated.name]);

  function tableOf(use: ApiUse, evaluator: Evaluator): Table | undefined {
    if (use.expression.name !== 'GetByKey') return tables.tableOf(use.expression.receiver, use, evaluator);
    return generated.isGetByKey(use) ? 'own' : undefined;
  }

  function keysAt(use: ApiUse, evaluator: Evaluator): KeyUse[] {
    const { expression } = use;
    if (expression.kind !== 'call' || !LOOKUP_METHODS.names.includes(expression.name)) return [];
    const table = tableOf(use, evaluator);
    if (table === undefined || table === 'foreign') return [];

    if (expression.name === 'GetKeys') return probeAfterGetKeys(expression);
    const key = argumentFor(expression.args, 0, 'key');
    if (expression.name === 'ContainsKey') return [{ key, lookup: PROBE }];
    if (table === 'unsure' || expression.name === 'GetInAllLocales') return [{ key, lookup: OPTIONAL_LOOKUP }];

    const tokens = argumentFor(expression.args, 1, 'tokens');
    return [{ key, lookup: PLAIN_LOOKUP, values: tokens ? [tokens] : [] }];
  }

  function generatedMembersIn(file: SourceFile): FileFacts {
    const uses = mod.program.usesIn(file, classNames);
    const references = uses.map((use) => generated.referenceAt(use)).filter((reference) => reference !== undefined);
    return { references, diagnostics: [] };
  }

  return {
    names: LOOKUP_METHODS,
    takingKeyFirst: TAKING_KEY_FIRST,
    keysAt,
    usageOf,
    qualify: (passed) => passed,
    namedIn: generatedMembersIn,
  };
}

/** `GetKeys().Contains(key)` asks what `ContainsKey` does. */
function probeAfterGetKeys(allKeys: Call): KeyUse[] {
  const { parent } = allKeys;
  if (parent?.kind !== 'call' || parent.name !== 'Contains' || parent.receiver !== allKeys) return [];
  return [{ key: argumentFor(parent.args, 0, 'value'), lookup: PROBE }];
}
