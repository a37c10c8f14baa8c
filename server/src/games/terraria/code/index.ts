import type { Evaluator } from '../../../code/evaluator';
import { NameQuery } from '../../../code/program/nameQuery';
import { usedNameOf } from '../../../code/program/resolve';
import type { CodeRules, Request, Usage } from '../../../code/rules';
import { argumentsAt, type Fate, isLinkNamed } from '../../../code/texts/fate';
import { type Filler, numberedValuesOf, standardFiller } from '../../../code/texts/numberedValues';
import type { ModView } from '../../game';
import { builtIns } from './builtIns';
import { ContentModel } from './content';
import { declaredKeys } from './declaredKeys';
import { loadTimeFlaw } from './loadTime';
import { READERS } from './lookups';
import { Receivers } from './receivers';

/** With the creations that do not name their class. */
const NAMES = new NameQuery([...READERS.keys(), 'new']);

const filler: Filler = (stop) =>
  isLinkNamed(stop, 'Format', 'WithFormatArgs') ? argumentsAt(stop) : standardFiller(stop);

function usageOf(request: Request, fate: Fate, evaluator: Evaluator): Usage {
  const { lookup, use } = request;
  if (!lookup.formats) return { lookup };
  const { args, fills } = numberedValuesOf(request, fate, filler, evaluator);
  // A NetworkText is filled in when it is shown (NetworkText.ToString).
  if (use.expression.name === 'FromKey') return { lookup, args: args && { ...args, isCaught: true } };
  return { lookup, args, fills, flaw: loadTimeFlaw(request, fate, evaluator) };
}

export function codeRules(mod: ModView): CodeRules {
  const { program, layout } = mod;
  const namespace = `Mods.${layout.name}.`;
  const model = new ContentModel(program, namespace);
  const receivers = new Receivers(model, layout.name);

  return {
    names: NAMES,
    keysAt: (use, evaluator) => READERS.get(usedNameOf(use))?.(use, { namespace, receivers, evaluator }) ?? [],
    usageOf,
    qualify: (passed) => passed,
    builtIns: builtIns(model, receivers),
    namedIn: declaredKeys(mod, model),
  };
}
