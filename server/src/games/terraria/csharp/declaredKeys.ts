import { type FileFacts, mergeFacts } from '../../../csharp/rules';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../modView';
import { ClassKeys } from './classKeys';
import { ConfigKeys } from './configKeys';
import type { ContentModel } from './content';

/** The keys that the game reads because a file declares a class or a setting, with no call that names them. */
export function declaredKeys(mod: ModView, model: ContentModel): (file: SourceFile) => FileFacts {
  const classKeys = new ClassKeys(mod.program, model);
  const configKeys = new ConfigKeys(mod, model, `Mods.${mod.layout.name}.Configs.`);

  return (file) => {
    const contents: FileFacts[] = [];
    for (const type of mod.program.types.declaredIn(file)) {
      const content = model.factsOf(type);
      for (const part of type.parts) {
        if (content && part.file === file)
          contents.push({ references: classKeys.referencesOf(content, part), diagnostics: [] });
      }
      contents.push(configKeys.factsOf(type, file));
    }
    return mergeFacts(contents);
  };
}
