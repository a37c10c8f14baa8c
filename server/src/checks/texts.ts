import type { Entry } from '../keys/entry';
import { editFile, replaceSpan } from '../text/edit';
import type { Fault } from '../text/fault';
import { onSameLine } from '../text/lines';
import { lazy } from '../text/memo';
import { mapSpan, type OffsetMap } from '../text/span';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { entryFor, modsInView } from '../workspace/queries/lookup';
import { isMentioned } from '../workspace/queries/looseStrings';
import { afterHandling } from './handledTexts';
import { MOST_MISSES_WITH_SUGGESTIONS } from './nearestKey';

/** Placeholders and markup by the game's rules, with offsets into the entry's text. */
export function faultsOfText(mod: Mod, entry: Entry, suggests = true): Fault[] {
  const { game } = mod;
  const { key, value, locale } = entry;
  if (!value) return [];
  const own = lazy(() => mod.references.reaching(key));
  const faults = game.checkText({
    mod,
    entry,
    text: value,
    suggests,
    base: (locale === game.baseLocale ? undefined : entryFor(mod, key, game.baseLocale)?.value) ?? undefined,
    references: (other) => (other === undefined ? own() : mod.references.reaching(other)),
    isMentioned: () => modsInView(mod).some((user) => isMentioned(user, key, mod.layout.namespaces)),
  });
  return faults.length === 0 ? faults : afterHandling(faults, value, own(), mod);
}

export function* textFaults(mod: Mod, file: LangFile): Generator<Fault> {
  const { game } = mod;
  let count = 0;
  for (const entry of file.entries) {
    const { key, valueSpan } = entry;
    let offsetOf: OffsetMap | undefined;
    for (const fault of faultsOfText(mod, entry, count < MOST_MISSES_WITH_SUGGESTIONS)) {
      count++;
      const span = mapSpan(fault, (offsetOf ??= game.notation.offsetsIn(file.source.text, valueSpan)));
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
