import { parse, type ParseError } from 'jsonc-parser';
import type { SourceFile } from '../text/sourceFile';
import { treeOf } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';

export function describeFile(mod: Mod, file: SourceFile): { isLangFile: boolean; languageId?: string } {
  const needsOwnLanguage =
    mod.hasLangShape(file.path) ||
    hasOwnSchema(mod, file) ||
    (mod.files.get(file.path) === 'data' && isMisjudged(mod, file));
  return {
    isLangFile: mod.files.get(file.path) === 'lang',
    languageId: needsOwnLanguage ? mod.game.notation.languageId : undefined,
  };
}

/** The editor would fetch what a `$schema` line names, and report each fault a second time. */
const hasOwnSchema = (mod: Mod, { path }: SourceFile): boolean =>
  mod.assetOf(path)?.values.some(({ node }) => !node.parent) ?? false;

/** Other files keep the editor's JSON support, with its schemas and formatter, until that flags what the game accepts. */
function isMisjudged({ game }: Mod, file: SourceFile): boolean {
  const errors: ParseError[] = [];
  parse(file.text, errors, { disallowComments: true });
  const { error } = treeOf(game, file);
  return errors[0] !== undefined && (!error || errors[0].offset < error.start - 1);
}
