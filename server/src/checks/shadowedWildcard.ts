import { type Entry, placeOf } from '../keys/entry';
import { type Fault, faultAt } from '../text/fault';
import { quoted } from '../text/wording';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { shadowOf } from '../workspace/queries/lookup';
import { describePlace } from '../workspace/queries/places';

export function* shadowedWildcards(mod: Mod, file: LangFile): Generator<Fault> {
  for (const entry of mod.catalog.wildcards(file.locale)) {
    const winner = entry.path === file.path ? shadowOf(mod, entry) : undefined;
    if (winner) yield shadowed(mod, entry, winner);
  }
}

function shadowed(mod: Mod, entry: Entry, winner: Entry): Fault {
  const where = `${quoted(winner.name)} on ${describePlace(mod, placeOf(winner), entry.path)}`;
  const isHarmless = entry.value === winner.value;
  const advice = isHarmless
    ? 'It has the same text, so this entry can go.'
    : winner.wildcard?.rank === entry.wildcard?.rank
      ? `The player sees ${quoted(winner.value ?? '')}. Move this entry above it.`
      : `The player sees ${quoted(winner.value ?? '')}. A single * at the end beats any other wildcard, wherever it stands.`;
  return {
    ...faultAt(
      entry.nameSpan,
      isHarmless ? 'info' : 'warning',
      'shadowed-wildcard',
      `This never applies: ${where} matches first. ${advice}`,
    ),
    key: entry.key,
    related: { ...placeOf(winner), message: 'This one wins.' },
  };
}
