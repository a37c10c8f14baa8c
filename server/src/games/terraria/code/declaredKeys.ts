import { type FileContent, mergeContents } from '../../../code/rules';
import { joinPatterns } from '../../../keys/pattern';
import { impliedReference, OPTIONAL_LOOKUP, type Reference, REGISTERING_LOOKUP } from '../../../keys/reference';
import { nameSpanOf } from '../../../syntax/csharp/expression';
import type { SourceFile } from '../../../text/sourceFile';
import { emptySpanAt } from '../../../text/span';
import type { ModView } from '../../game';
import { ConfigKeys } from './configKeys';
import type { Content, ContentModel } from './content';

/** The keys that the game reads because a file declares a class or a setting, with no call that names them. */
export function declaredKeys(mod: ModView, model: ContentModel): (file: SourceFile) => FileContent {
  const configKeys = new ConfigKeys(mod, model, `Mods.${mod.layout.name}.Configs.`);

  return (file) => {
    const contents: FileContent[] = [];
    for (const type of mod.program.types.declaredIn(file)) {
      const content = model.contentOf(type);
      if (content) contents.push({ references: keysOfClass(content, file), faults: [] });
      contents.push(configKeys.contentOf(type, file));
    }
    return mergeContents(contents);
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
