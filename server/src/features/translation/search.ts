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

/** Finds base entries by their key, and entries of any locale by their text. */
export function search(mods: readonly Mod[], query: string): Match[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [];
  return [...matchesByKey(mods, wanted), ...matchesByText(mods, wanted).slice(0, MAX_BY_TEXT)];
}

function matchesByKey(mods: readonly Mod[], wanted: string): Match[] {
  const candidates = [];
  for (const mod of mods) {
    for (const { entries } of mod.baseFiles) {
      for (const entry of entries) candidates.push({ mod, entry, isByText: false, label: entry.key });
    }
  }
  return bestMatches(candidates, wanted);
}

function matchesByText(mods: readonly Mod[], wanted: string): Match[] {
  const matches: Match[] = [];
  for (const mod of mods) {
    for (const { entries } of unique([...mod.baseFiles, ...mod.langFiles])) {
      for (const entry of entries) {
        if (entry.value?.toLowerCase().includes(wanted)) matches.push({ mod, entry, isByText: true });
      }
    }
  }
  return matches;
}
