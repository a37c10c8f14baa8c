import type { Fault } from '../text/fault';
import { mapSpan } from '../text/span';
import type { LangFile } from '../workspace/langFile';
import { entryFor } from '../workspace/lookup';
import type { Mod } from '../workspace/mod';

/** Placeholders and markup, by the game's rules. */
export function* textFaults(mod: Mod, file: LangFile): Generator<Fault> {
  const { game } = mod;
  for (const { key, value, valueSpan } of file.entries) {
    if (!value) continue;
    const base = file.locale === game.baseLocale ? undefined : entryFor(mod, key, game.baseLocale)?.value;
    const faults = game.checkText({
      text: value,
      base: base ?? undefined,
      references: () => mod.references.reaching(key),
    });
    for (const fault of faults)
      yield { ...fault, ...mapSpan(fault, game.notation.offsetsIn(file.source.text, valueSpan)), key };
  }
}
