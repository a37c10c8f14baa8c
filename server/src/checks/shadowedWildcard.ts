import { type Entry, placeOf } from '../keys/entry';
import { type Fault, faultAt } from '../text/fault';
import { quoted } from '../text/wording';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { describePlace } from './places';

export function* shadowedWildcards(mod: Mod, file: LangFile): Generator<Fault> {
  const wildcards = mod.catalog.wildcards(file.locale);
  for (const [index, entry] of wildcards.entries()) {
    if (entry.path !== file.path || !entry.wildcard) continue;
    // A wildcard that matches this with its holes filled by a character that no key has, matches all that this does.
    const sample = entry.wildcard.pattern.join('\0');
    const winner = wildcards.find((earlier, at) => at < index && earlier.wildcard?.matches(sample));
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
