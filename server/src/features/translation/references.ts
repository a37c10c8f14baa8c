import { memberAt, namesAbove, spanOf } from '../../syntax/tree';
import { unique } from '../../text/collections';
import { type Location, type Span, spanOnly, touches } from '../../text/span';
import { type Entry, locationOf } from '../../translation/entry';
import { treeOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { referencesTo, targetsOf, visibleMods } from '../../workspace/queries/lookup';
import { entryAt, referencesAt } from './cursor';

/** The key or prefix that is named at a cursor. */
export interface KeyAtCursor extends Span {
  readonly key: string;
  /** The cursor is on the name of an object, and `key` ends with a separator. */
  readonly isPrefix: boolean;
  /** The mod whose files define it. */
  readonly owner: Mod;
}

export function keyAt(mod: Mod, path: string, offset: number): KeyAtCursor | undefined {
  const atCursor = referencesAt(mod, path, offset);
  if (!atCursor) {
    const entry = entryAt(mod, path, offset);
    return (entry && keyOfEntry(mod, entry, entry.nameSpan)) ?? prefixAt(mod, path, offset);
  }
  const literals = atCursor.references.filter(({ key }) => key.length === 1);
  const [target, otherTarget] = unique(literals.flatMap((reference) => targetsOf(mod, reference)));
  return target && !otherTarget ? keyOfEntry(mod, target, atCursor) : undefined;
}

function keyOfEntry(mod: Mod, entry: Entry, span: Span): KeyAtCursor | undefined {
  const owner = visibleMods(mod).find(({ files }) => files.has(entry.path));
  return owner && { ...spanOnly(span), key: entry.key, isPrefix: false, owner };
}

function prefixAt(mod: Mod, path: string, offset: number): KeyAtCursor | undefined {
  const file = mod.langFile(path);
  const member = file && memberAt(treeOf(mod.game, file.source).root, offset);
  if (!file || member?.value?.type !== 'object' || !touches(spanOf(member.nameNode), offset)) return undefined;

  const { files } = mod.game.translation;
  const { separator } = files.nesting;
  const key = files.keyOf(namesAbove(member.value).join(separator) + separator, file);
  return { ...spanOf(member.nameNode), key, isPrefix: true, owner: mod };
}

/** The uses of the keys at a cursor, and if asked their entries in every locale. */
export function keyUsesAt(mod: Mod, path: string, offset: number, withEntries: boolean): Location[] {
  const entries = entriesMeantAt(mod, path, offset);
  const oneForEachKey = new Map<string, Entry>();
  for (const entry of entries) {
    if (entry.locale === mod.baseLocale || !oneForEachKey.has(entry.key)) oneForEachKey.set(entry.key, entry);
  }
  const uses = [...oneForEachKey.values()].flatMap((entry) => referencesTo(mod, entry));
  return withEntries ? [...entries.map(locationOf), ...uses] : uses;
}

function entriesMeantAt(mod: Mod, path: string, offset: number): Entry[] {
  const named = keyAt(mod, path, offset);
  if (!named) {
    const references = referencesAt(mod, path, offset)?.references ?? [];
    return references.flatMap((reference) => targetsOf(mod, reference));
  }
  const { locales, catalog } = named.owner;
  if (named.isPrefix) return locales.flatMap((locale) => [...catalog.matching([named.key, ''], locale)]);
  return locales.map((locale) => catalog.exact(named.key, locale)).filter((entry) => entry !== undefined);
}
