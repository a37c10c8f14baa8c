import { countArguments } from '../../../code/argumentCount';
import { NameQuery } from '../../../code/program/nameQuery';
import { linksAfter } from '../../../code/program/resolve';
import type { Use } from '../../../code/program/scope';
import { type CodeRules, type FileContent, mergeContents, type Request } from '../../../code/rules';
import { joinPatterns } from '../../../keys/pattern';
import { impliedReference, OPTIONAL_LOOKUP, type Reference, REGISTERING_LOOKUP } from '../../../keys/reference';
import { nameSpanOf } from '../../../syntax/csharp/expression';
import type { SourceFile } from '../../../text/sourceFile';
import { emptySpanAt } from '../../../text/span';
import type { ModView } from '../../game';
import { builtIns } from './builtIns';
import { ConfigKeys } from './configKeys';
import { type Content, ContentModel } from './content';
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
  const configKeys = new ConfigKeys(mod, model, `${namespace}Configs.`);

  function namedIn(file: SourceFile): FileContent {
    const contents: FileContent[] = [];
    for (const type of program.types.declaredIn(file)) {
      const content = model.contentOf(type);
      if (content) contents.push({ references: keysOfClass(content, file), faults: [] });
      contents.push(configKeys.contentOf(type, file));
    }
    return mergeContents(contents);
  }

  return {
    names: NAMES,
    keysAt: (use) => READERS.get(use.expression.name)?.(use, { namespace, model }) ?? [],
    refine,
    argumentsFrom: countArguments,
    qualify: (passed) => passed,
    builtIns: builtIns(model, layout.name),
    namedIn,
  };
}

function keysOfClass({ type, base, prefix, suffixes, isAutoloaded }: Content, file: SourceFile): Reference[] {
  const lookup = isAutoloaded ? REGISTERING_LOOKUP : OPTIONAL_LOOKUP;
  const references: Reference[] = [];
  for (const { type: declaration } of type.parts.filter((part) => part.file === file)) {
    const name = nameSpanOf(declaration);
    for (const suffix of suffixes)
      references.push(impliedReference(file.path, name, joinPatterns(prefix, [suffix]), lookup));
    // These lead to the class, but are too many to be what its name means.
    if (base === 'ModNPC')
      references.push(
        impliedReference(file.path, emptySpanAt(declaration.start), joinPatterns(prefix, ['TownNPCMood.', ''])),
      );
  }
  return references;
}
