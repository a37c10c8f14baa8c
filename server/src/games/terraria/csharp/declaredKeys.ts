import { type FileFacts, mergeFacts } from '../../../csharp/rules';
import type { SourceFile } from '../../../text/sourceFile';
import type { ModView } from '../../../mods/modView';
import { ClassKeys } from './classKeys';
import { ConfigKeys } from './configKeys';
import type { ContentModel } from './content';

/** Finds the keys that the game reads because a file declares a class or a setting, with no call that names them. */
export function declaredKeys(mod: ModView, model: ContentModel): (file: SourceFile) => FileFacts {
  const classKeys = new ClassKeys(mod.program, model);
  const configKeys = new ConfigKeys(mod, model, `Mods.${mod.layout.name}.Configs.`);

  return (file) => {
    const facts: FileFacts[] = [];
    for (const type of mod.program.types.declaredIn(file)) {
      const content = model.contentOf(type);
      for (const declaration of type.parts) {
        if (!content || declaration.file !== file) continue;
        facts.push({ references: classKeys.referencesOf(content, declaration), diagnostics: [] });
      }
      facts.push(configKeys.factsOf(type, file));
    }
    return mergeFacts(facts);
  };
}
