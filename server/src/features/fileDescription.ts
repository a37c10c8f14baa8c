import { parse, type ParseError } from 'jsonc-parser';
import type { SourceFile } from '../text/sourceFile';
import { treeOf } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';

export function describeFile(mod: Mod, file: SourceFile): { isLangFile: boolean; languageId?: string } {
  const kind = mod.files.get(file.path);
  const isReadByGame = mod.hasLangShape(file.path) || kind === 'data';
  return { isLangFile: kind === 'lang', languageId: isReadByGame ? languageNeededBy(mod, file) : undefined };
}

/** The least step away from the editor's JSON after which it flags nothing that the game accepts. */
function languageNeededBy({ game }: Mod, file: SourceFile): string | undefined {
  const { error } = treeOf(game, file);
  const isMisjudged = (disallowComments: boolean): boolean => {
    const errors: ParseError[] = [];
    parse(file.text, errors, { disallowComments });
    return errors[0] !== undefined && (!error || errors[0].offset < error.start - 1);
  };
  if (isMisjudged(false)) return game.fileFormat.languageId;
  return isMisjudged(true) ? 'jsonc' : undefined;
}
