import type { Entry } from '../../translation/entry';
import { unique } from '../../text/collections';
import type { Mod } from '../../workspace/mod';
import { bestMatches } from '../completion/suggestion';

export interface Match {
  readonly mod: Mod;
  readonly entry: Entry;
  readonly isByText: boolean;
}

const MAX_BY_TEXT = 100;

/** Base entries by their key, and entries of any locale by their text. */
export function search(mods: readonly Mod[], query: string): Match[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [];
  const base = mods.flatMap((mod) =>
    mod.baseFiles.flatMap(({ entries }) => entries.map((entry) => ({ mod, entry, isByText: false, label: entry.key }))),
  );
  const byText = mods.flatMap((mod) =>
    unique([...mod.baseFiles, ...mod.langFiles]).flatMap(({ entries }) =>
      entries
        .filter(({ value }) => value?.toLowerCase().includes(wanted))
        .map((entry) => ({ mod, entry, isByText: true })),
    ),
  );
  return [...bestMatches(base, wanted), ...byText.slice(0, MAX_BY_TEXT)];
}
