import { editFile, replaceSpan } from '../text/edit';
import type { Fault } from '../text/fault';
import { onSameLine } from '../text/lines';
import { mapSpan } from '../text/span';
import type { LangFile } from '../workspace/langFile';
import { entryFor, modsInView } from '../workspace/lookup';
import { isMentioned } from '../workspace/looseStrings';
import type { Mod } from '../workspace/mod';

/** Placeholders and markup, by the game's rules. */
export function* textFaults(mod: Mod, file: LangFile): Generator<Fault> {
  const { game } = mod;
  for (const entry of file.entries) {
    const { key, value, valueSpan } = entry;
    if (!value) continue;
    const base = file.locale === game.baseLocale ? undefined : entryFor(mod, key, game.baseLocale)?.value;
    const faults = game.checkText({
      mod,
      entry,
      text: value,
      base: base ?? undefined,
      references: (other = key) => mod.references.reaching(other),
      isMentioned: () => modsInView(mod).some((user) => isMentioned(user, key, mod.layout.namespaces)),
    });
    for (const fault of faults) {
      const span = mapSpan(fault, game.notation.offsetsIn(file.source.text, valueSpan));
      // A mismatch is about the whole entry, which a line in the middle of a long text does not name.
      const isFarFromName =
        fault.code === 'placeholder-mismatch' && !onSameLine(file.source.text, entry.nameSpan.start, span.start);
      const { correction } = fault;
      const fixes =
        correction === undefined
          ? []
          : [{ title: `Change to ${correction}`, changes: [editFile(file.path, [replaceSpan(span, correction)])] }];
      yield {
        ...fault,
        key,
        fixes,
        ...(isFarFromName ? { ...entry.nameSpan, related: { path: file.path, ...span, message: 'Here.' } } : span),
      };
    }
  }
}
