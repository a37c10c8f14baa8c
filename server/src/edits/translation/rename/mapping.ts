import { type Entry, locationOf } from '../../../translation/entry';
import { EditRefusedError } from '../../../text/edit';
import { quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { exactEntry, referencesTo } from '../../../workspace/queries/lookup';
import { describeLocation } from '../../../workspace/queries/locations';

export interface Renaming {
  readonly from: string;
  readonly to: string;
  /** Then both end with a separator. */
  readonly isPrefix: boolean;
}

/** What a key, or the known start of one, becomes. Undefined if it is not renamed. */
export function renamed(mod: Mod, { from, to, isPrefix }: Renaming, key: string): string | undefined {
  const { keys } = mod.game.translation;
  const [normalized, wanted] = [keys.normalize(key), keys.normalize(from)];
  return (isPrefix ? normalized.startsWith(wanted) : normalized === wanted) ? to + key.slice(from.length) : undefined;
}

/** A single word is the same as a key by chance too often. */
export const hasSeveralWords = ({ game }: Mod, text: string): boolean =>
  Array.from(game.translation.keys.separators).some((separator) => text.includes(separator));

export const allEntriesOf = (mod: Mod): Entry[] =>
  mod.langFiles.flatMap(({ entries, replaced }) => [...entries, ...replaced]);

/** Understands what a user typed: a key, or a prefix with or without its separator or a `*`, with or without the mod's namespace. */
export function renamingOf(mod: Mod, typedFrom: string, typedTo: string): Renaming | undefined {
  const { separators } = mod.game.translation.keys;
  const entries = allEntriesOf(mod);
  const closed = (prefix: string): string => {
    const bare = prefix.replace(/\*$/, '');
    return separators.includes(bare.slice(-1)) ? bare : bare + mod.game.translation.files.nesting.separator;
  };
  return ['', ...mod.layout.namespaces]
    .flatMap((namespace): Renaming[] => {
      const from = namespace + typedFrom;
      const to = qualifiedLike(mod, from, typedTo);
      return [
        { from, to, isPrefix: false },
        { from: closed(from), to: closed(to), isPrefix: true },
      ];
    })
    .find((renaming) => renaming.from !== '' && entries.some(({ key }) => renamed(mod, renaming, key) !== undefined));
}

/** A new name that is typed without a namespace stays in that of the old key. */
function qualifiedLike(mod: Mod, from: string, typed: string): string {
  const { game, layout, langFiles } = mod;
  const namespace =
    [...layout.namespaces, ...langFiles.map(({ prefix }) => prefix)].find((it) => it !== '' && from.startsWith(it)) ??
    '';
  const [root = ''] = namespace.split(game.translation.files.nesting.separator);
  const hasOwn =
    typed.startsWith(root + game.translation.files.nesting.separator) ||
    game.translation.files.keyOf(typed, { path: '', locale: '', group: '', prefix: namespace }) === typed;
  return hasOwn ? typed : namespace + typed;
}

/** Refuses what can be seen to go wrong before any edit. */
export function refuseImpossible(mod: Mod, renaming: Renaming): void {
  const { keys } = mod.game.translation;
  if (
    renaming.to.trim() !== renaming.to ||
    mod.layout.namespaces.includes(renaming.to) !== mod.layout.namespaces.includes(renaming.from) ||
    /\p{Cc}|^$/u.test(renaming.to)
  ) {
    throw new EditRefusedError(`${quoted(renaming.to)} is not a usable name.`);
  }
  for (const entry of allEntriesOf(mod)) {
    const key = renamed(mod, renaming, entry.key);
    if (key === undefined) continue;
    const taken =
      keys.normalize(key) === keys.normalize(entry.key)
        ? undefined
        : mod.locales.map((locale) => exactEntry(mod, key, locale)).find(Boolean);
    if (taken)
      throw new EditRefusedError(`${quoted(key)} exists already, on ${describeLocation(mod, locationOf(taken))}.`);

    const implier =
      entry.locale === mod.baseLocale
        ? referencesTo(mod, entry).find((it) => it.isImplied && it.key.length === 1)
        : undefined;
    if (implier && !entry.wildcard)
      throw new EditRefusedError(
        `The game makes ${quoted(entry.key)} from the name on ${describeLocation(mod, implier)}. Rename that instead.`,
      );
  }
}
