import { NameQuery } from '../../../csharp/program/nameQuery';
import { usedNameOf } from '../../../csharp/program/resolve';
import type { CodeRules } from '../../../csharp/rules';
import type { ModView } from '../../modView';
import { builtIns } from './builtIns';
import { ContentModel } from './content';
import { declaredKeys } from './declaredKeys';
import { READERS } from './lookups';
import { Receivers } from './receivers';
import { usageOf } from './usage';

/** With the creations that do not name their class. */
const NAMES = new NameQuery([...READERS.keys(), 'new']);
const TAKING_KEY_FIRST = new Set(['GetTextValue', 'GetTextValueWith', 'GetOrRegister', 'FromKey']);

export function codeRules(mod: ModView): CodeRules {
  const { program, layout } = mod;
  const namespace = `Mods.${layout.name}.`;
  const model = new ContentModel(program, namespace);
  const receivers = new Receivers(model, layout.name);

  return {
    names: NAMES,
    takingKeyFirst: TAKING_KEY_FIRST,
    keysAt: (use, evaluator) => READERS.get(usedNameOf(use))?.(use, { namespace, receivers, evaluator }) ?? [],
    usageOf,
    qualify: (passed) => passed,
    builtIns: builtIns(model, receivers),
    namedIn: declaredKeys(mod, model),
  };
}
