import { countArguments } from '../../../code/argumentCount';
import { NameQuery } from '../../../code/program/nameQuery';
import { linksAfter } from '../../../code/program/resolve';
import type { Use } from '../../../code/program/scope';
import type { CodeRules, Request } from '../../../code/rules';
import type { ModView } from '../../game';
import { builtIns } from './builtIns';
import { ContentModel } from './content';
import { declaredKeys } from './declaredKeys';
import { READERS } from './lookups';

function refine(request: Request, use: Use): Request {
  const [next] = linksAfter(use);
  const isFormatting = next?.kind === 'call' && /^(Format|WithFormatArgs)$/.test(next.name);
  return isFormatting ? { ...request, values: next.args.map(({ value }) => value) } : request;
}

const NAMES = new NameQuery(READERS.keys());

export function codeRules(mod: ModView): CodeRules {
  const { program, layout } = mod;
  const namespace = `Mods.${layout.name}.`;
  const model = new ContentModel(program, namespace);

  return {
    names: NAMES,
    keysAt: (use) => READERS.get(use.expression.name)?.(use, { namespace, model }) ?? [],
    refine,
    argumentsFrom: countArguments,
    qualify: (passed) => passed,
    builtIns: builtIns(model, layout.name),
    namedIn: declaredKeys(mod, model),
  };
}
