import { type Entry, locationOf } from '../../translation/entry';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { quoted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { shadowOf } from '../../workspace/queries/lookup';
import { describeLocation } from '../../workspace/queries/locations';

export function* shadowedWildcards(mod: Mod, file: LangFile): Generator<Diagnostic> {
  for (const entry of mod.catalog.wildcards(file.locale)) {
    if (entry.path !== file.path) continue;
    const winner = shadowOf(mod, entry);
    if (winner) yield shadowed(mod, entry, winner);
  }
}

function shadowed(mod: Mod, entry: Entry, winner: Entry): Diagnostic {
  const isOwn = mod.files.has(winner.path);
  let where = 'of the base game';
  if (isOwn) where = `on ${describeLocation(mod, locationOf(winner), entry.path)}`;
  // The mod may have given a wildcard of the base game a new text.
  const { value } = mod.catalog.exact(winner.key, winner.locale) ?? winner;
  const isHarmless = entry.value === value;
  let advice = 'It has the same text, so this entry can go.';
  if (!isHarmless) advice = `The player sees ${quoted(value ?? '')}. ${remedyFor(entry, winner, isOwn)}`;
  const message = `This never applies: ${quoted(winner.name)} ${where} matches first. ${advice}`;
  return {
    ...diagnosticAt(entry.nameSpan, isHarmless ? 'info' : 'warning', 'shadowed-wildcard', message),
    key: entry.key,
    related: { ...locationOf(winner), message: 'This one wins.' },
  };
}

function remedyFor(entry: Entry, winner: Entry, isOwn: boolean): string {
  if (!isOwn) return 'The base game loads before any mod, so write each key in full.';
  if (winner.wildcard?.rank === entry.wildcard?.rank) return 'Move this entry above it.';
  return 'A single * at the end beats any other wildcard, wherever it stands.';
}
