import { type Entry, locationOf } from '../../../translation/entry';
import { EditRefusedError } from '../../../text/edit';
import { quoted } from '../../../text/wording';
import type { Mod } from '../../../workspace/mod';
import { exactEntry, referencesTo } from '../../../workspace/queries/lookup';
import { describeLocation } from '../../../workspace/queries/locations';

export interface Renaming {
  readonly from: string;
  readonly to: string;
  /** Whether all keys that start with `from` are renamed. Both names then end with a separator. */
  readonly isPrefix: boolean;
}

/** What a key, or the known start of one, becomes. Undefined if it is not renamed. */
export function renamed(mod: Mod, { from, to, isPrefix }: Renaming, key: string): string | undefined {
  const normalized = mod.normalizeKey(key);
  const wanted = mod.normalizeKey(from);
  const matches = isPrefix ? normalized.startsWith(wanted) : normalized === wanted;
  if (!matches) return undefined;
  return to + key.slice(from.length);
}

/** Whether a text has several segments. A single word equals a key by chance too often. */
export const hasSeveralWords = ({ game }: Mod, text: string): boolean =>
  Array.from(game.translation.keys.separators).some((separator) => text.includes(separator));

export const allEntriesOf = (mod: Mod): Entry[] =>
  mod.langFiles.flatMap(({ entries, replaced }) => [...entries, ...replaced]);

/**
 * Understands what a user typed: a key, or a prefix with or without its separator or a `*`, with or without the mod's
 * namespace.
 */
export function renamingOf(mod: Mod, typedFrom: string, typedTo: string): Renaming | undefined {
  const entries = allEntriesOf(mod);
  const renamesAny = (renaming: Renaming): boolean =>
    renaming.from !== '' && entries.some(({ key }) => renamed(mod, renaming, key) !== undefined);

  for (const namespace of ['', ...mod.layout.namespaces]) {
    const from = namespace + typedFrom;
    const to = qualifiedLike(mod, from, typedTo);
    const ofKey = { from, to, isPrefix: false };
    if (renamesAny(ofKey)) return ofKey;
    const ofPrefix = { from: asPrefix(mod, from), to: asPrefix(mod, to), isPrefix: true };
    if (renamesAny(ofPrefix)) return ofPrefix;
  }
  return undefined;
}

/** Drops a final `*`, and adds a separator unless one is there. */
function asPrefix({ game }: Mod, typed: string): string {
  const { keys, files } = game.translation;
  const bare = typed.replace(/\*$/, '');
  if (keys.separators.includes(bare.slice(-1))) return bare;
  return bare + files.nesting.separator;
}

/** A new name that is typed without a namespace stays in that of the old key. */
function qualifiedLike({ game, layout, langFiles }: Mod, from: string, typed: string): string {
  const { files } = game.translation;
  const { separator } = files.nesting;
  const prefixes = [...layout.namespaces, ...langFiles.map(({ prefix }) => prefix)];
  const namespace = prefixes.find((prefix) => prefix !== '' && from.startsWith(prefix)) ?? '';
  const [firstSegment = ''] = namespace.split(separator);
  if (typed.startsWith(firstSegment + separator)) return typed;
  // A name to which a lang file would add nothing has a namespace of its own.
  if (files.keyOf(typed, { path: '', locale: '', group: '', prefix: namespace }) === typed) return typed;
  return namespace + typed;
}

/** Refuses what can be seen to go wrong before any edit. */
export function refuseImpossible(mod: Mod, renaming: Renaming): void {
  if (!isUsableName(mod, renaming)) throw new EditRefusedError(`${quoted(renaming.to)} is not a usable name.`);
  for (const entry of allEntriesOf(mod)) {
    const newKey = renamed(mod, renaming, entry.key);
    if (newKey === undefined) continue;
    const isSameKey = mod.normalizeKey(newKey) === mod.normalizeKey(entry.key);
    if (!isSameKey) refuseIfTaken(mod, newKey);
    refuseIfImplied(mod, entry);
  }
}

function isUsableName({ layout }: Mod, { from, to }: Renaming): boolean {
  if (to === '' || to.trim() !== to || /\p{Cc}/u.test(to)) return false;
  return layout.namespaces.includes(to) === layout.namespaces.includes(from);
}

function refuseIfTaken(mod: Mod, key: string): void {
  for (const locale of mod.locales) {
    const taken = exactEntry(mod, key, locale);
    if (taken)
      throw new EditRefusedError(`${quoted(key)} exists already, on ${describeLocation(mod, locationOf(taken))}.`);
  }
}

function refuseIfImplied(mod: Mod, entry: Entry): void {
  if (entry.locale !== mod.baseLocale || entry.wildcard) return;
  const implied = referencesTo(mod, entry).find(({ isImplied, key }) => isImplied && key.length === 1);
  if (!implied) return;
  throw new EditRefusedError(
    `The game makes ${quoted(entry.key)} from the name on ${describeLocation(mod, implied)}. Rename that instead.`,
  );
}
