import { parseWithCommentedEntries } from '../syntax/commentedEntries';
import type { Tree } from '../syntax/tree';
import { type LangFile, treeOf } from './langFile';
import type { Mod } from './mod';

/** A translation's tree, in which the base entries that stand there as comments are members without a value. */
export function treeWithUntranslated({ game, catalog }: Mod, file: LangFile): Tree {
  if (file.locale === game.baseLocale || !game.notation.commentedName) return treeOf(game, file.source);
  return parseWithCommentedEntries(game.notation, file.source.text, (names) => {
    const key = game.keyOf(names.join(game.nesting.separator), file);
    return catalog.exact(key, game.baseLocale) !== undefined && !catalog.exact(key, file.locale);
  });
}
