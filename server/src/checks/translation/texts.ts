import type { Entry } from '../../translation/entry';
import { editFile, replaceSpan } from '../../text/edit';
import type { Diagnostic } from '../../text/diagnostic';
import { onSameLine } from '../../text/lines';
import { lazy } from '../../text/memo';
import { mapSpan, type OffsetMap } from '../../text/span';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { entryFor, visibleMods } from '../../workspace/queries/lookup';
import { isMentioned } from '../../workspace/queries/unmatchedLiterals';
import { afterHandling } from './handledTexts';
import { MAX_MISSES_WITH_SUGGESTIONS } from './nearestKey';

/** Placeholders and markup by the game's rules, with offsets into the entry's text. */
export function diagnosticsOfText(mod: Mod, entry: Entry, suggests = true): Diagnostic[] {
  const { game } = mod;
  const { key, value, locale } = entry;
  if (!value) return [];
  const own = lazy(() => mod.references.reaching(key));
  const diagnostics = game.translation.texts.check({
    mod,
    entry,
    text: value,
    suggests,
    base:
      (locale === game.translation.locales.base
        ? undefined
        : entryFor(mod, key, game.translation.locales.base)?.value) ?? undefined,
    references: (other) => (other === undefined ? own() : mod.references.reaching(other)),
    isMentioned: () => visibleMods(mod).some((user) => isMentioned(user, key, mod.layout.namespaces)),
  });
  return diagnostics.length === 0 ? diagnostics : afterHandling(diagnostics, value, own(), mod);
}

export function* textDiagnostics(mod: Mod, file: LangFile): Generator<Diagnostic> {
  const { game } = mod;
  let count = 0;
  for (const entry of file.entries) {
    const { key, valueSpan } = entry;
    let offsetOf: OffsetMap | undefined;
    for (const diagnostic of diagnosticsOfText(mod, entry, count < MAX_MISSES_WITH_SUGGESTIONS)) {
      count++;
      const span = mapSpan(diagnostic, (offsetOf ??= game.fileFormat.offsetsIn(file.source.text, valueSpan)));
      // A mismatch is about the whole entry, which a line in the middle of a long text does not name.
      const isFarFromName =
        diagnostic.code === 'placeholder-mismatch' && !onSameLine(file.source.text, entry.nameSpan.start, span.start);
      const { correction } = diagnostic;
      const fixes =
        correction === undefined
          ? []
          : [{ title: `Change to ${correction}`, changes: [editFile(file.path, [replaceSpan(span, correction)])] }];
      yield {
        ...diagnostic,
        key,
        fixes,
        ...(isFarFromName ? { ...entry.nameSpan, related: { path: file.path, ...span, message: 'Here.' } } : span),
      };
    }
  }
}
