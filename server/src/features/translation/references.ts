import { type Entry, locationOf } from '../../translation/entry';
import { endOf, memberAt, namesAbove, spanOf } from '../../syntax/tree';
import { compareText, unique } from '../../text/collections';
import { distinctLocations, type Location, type Span, spanOnly, touches } from '../../text/span';
import { treeOf } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { visibleMods, referencesTo, targetsOf } from '../../workspace/queries/lookup';
import { entryAt, referencesAt } from './cursor';

/** The key or prefix that is named at a cursor. */
export interface KeyAtCursor extends Span {
  readonly key: string;
  /** The cursor is on the name of an object, and `key` ends with a separator. */
  readonly isPrefix: boolean;
  /** The mod whose files define it. */
  readonly home: Mod;
}

export function keyAt(mod: Mod, path: string, offset: number): KeyAtCursor | undefined {
  const subject = referencesAt(mod, path, offset);
  const [target, other] = unique(
    subject?.references.filter(({ key }) => key.length === 1).flatMap((it) => targetsOf(mod, it)) ?? [],
  );
  const entry = subject ? (other ? undefined : target) : entryAt(mod, path, offset);
  const home = visibleMods(mod).find(({ files }) => entry && files.has(entry.path));
  if (entry && home) return { ...spanOnly(subject ?? entry.nameSpan), key: entry.key, isPrefix: false, home };

  const file = mod.langFile(path);
  const member = file && memberAt(treeOf(mod.game, file.source).root, offset);
  if (
    !file ||
    member?.value?.type !== 'object' ||
    offset > endOf(member.nameNode) ||
    !touches(spanOf(member.nameNode), offset)
  )
    return undefined;
  const { separator } = mod.game.translation.files.nesting;
  return {
    ...spanOf(member.nameNode),
    key: mod.game.translation.files.keyOf(namesAbove(member.value).join(separator) + separator, file),
    isPrefix: true,
    home: mod,
  };
}

/** The uses of the keys at a cursor, and if asked their entries in every locale. */
export function usesAt(mod: Mod, path: string, offset: number, withEntries: boolean): Location[] {
  const named = keyAt(mod, path, offset);
  const { baseLocale } = mod;
  const entries: Entry[] = named
    ? named.home.locales.flatMap((locale) =>
        named.isPrefix
          ? [...named.home.catalog.matching([named.key, ''], locale)]
          : (named.home.catalog.exact(named.key, locale) ?? []),
      )
    : (referencesAt(mod, path, offset)?.references.flatMap((it) => targetsOf(mod, it)) ?? []);

  const oneForEachKey = new Map(
    entries
      .toSorted((a, b) => Number(a.locale === baseLocale) - Number(b.locale === baseLocale))
      .map((entry) => [entry.key, entry]),
  );
  const uses = [...oneForEachKey.values()].flatMap((entry) => referencesTo(mod, entry));
  return distinctLocations([...(withEntries ? entries.map(locationOf) : []), ...uses]).sort(
    (a, b) => compareText(a.path, b.path) || a.start - b.start,
  );
}
