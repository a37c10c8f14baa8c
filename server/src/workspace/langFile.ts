import type { Game } from '../games/game';
import type { LangContent, NestingSupport } from '../games/translationRules';
import type { LangFileRole } from '../mods/layout';
import type { Entry } from '../translation/entry';
import type { FileFormat } from '../syntax/fileFormat';
import type { Tree } from '../syntax/tree';
import { getOrAdd } from '../text/collections';
import { memoizeWeak } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';
import { withRetypedText } from './retypedText';

/** One version of a lang file, with what the game makes of it. */
export interface LangFile extends LangFileRole, LangContent {
  readonly source: SourceFile;
  readonly nesting: NestingSupport;
}

const readings = memoizeWeak<SourceFile, Map<string, LangFile>>(() => new Map());

/** Reads a lang file. If `earlier` gives another version of it in the same role, a small edit is read faster. */
export function langFileOf(
  game: Game,
  source: SourceFile,
  role: LangFileRole,
  inMod: NestingSupport,
  earlier?: LangFile,
): LangFile {
  // The game never sees a nested source, so it may be nested even if the game reads only flat files.
  const nesting = role.output ? 'loads' : inMod;
  return getOrAdd(readings(source), JSON.stringify([game.id, role, nesting]), () => {
    const mustBeFlat = nesting === 'rejected' && earlier?.nesting === nesting;
    let content: LangContent | undefined;
    if (mustBeFlat) content = withRetypedText(game.fileFormat, earlier, earlier.source.text, source.text);
    content ??= game.translation.files.read(source, role, nesting);
    return { ...role, ...content, source, nesting };
  });
}

/** Reads some other text, such as the result of an edit, as if it stood in a lang file and could nest. */
export function entriesIfWritten(game: Game, file: LangFile, text: string): LangContent {
  return game.translation.files.read({ ...file.source, text }, { ...file, output: file.output ?? file.path }, 'loads');
}

const trees = memoizeWeak((fileFormat: FileFormat) => memoizeWeak((file: SourceFile) => fileFormat.parse(file.text)));

/** A file's syntax tree. Ask only for the few files that are being looked at or edited: the index keeps no trees. */
export const treeOf = ({ fileFormat }: Game, file: SourceFile): Tree => trees(fileFormat)(file);

/** One entry for each key, in the place of its first definition, as the game's table would have them. */
export function tableOf(game: Game, entries: readonly Entry[]): Map<string, Entry> {
  const { keys } = game.translation;
  const table = new Map<string, Entry>();
  for (const entry of entries) {
    const key = keys.normalize(entry.key);
    if (keys.winner === 'last' || !table.has(key)) table.set(key, entry);
  }
  return table;
}

/** The joined name under which a file defines a key, if it can. */
export function nameIn(game: Game, role: LangFileRole, key: string): string | undefined {
  return [key.slice(role.prefix.length), key].find((name) => game.translation.files.keyOf(name, role) === key);
}
