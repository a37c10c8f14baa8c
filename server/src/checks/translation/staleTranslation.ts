import { locationOf } from '../../translation/entry';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { describeChange } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { outdatedBaseOf, reviewOf } from '../../workspace/queries/review';

export function* staleTranslations(mod: Mod, file: LangFile): Generator<Diagnostic> {
  const review = reviewOf(mod);
  if (!review) return;
  for (const entry of file.entries) {
    const before = outdatedBaseOf(mod, entry, review);
    if (before === undefined) continue;
    const base = mod.catalog.exact(entry.key, mod.baseLocale);
    if (!base) continue;
    const message = `The English text has changed since this was translated: ${describeChange(before, base.value ?? '')}. Edit the translation, or accept it.`;
    yield {
      ...diagnosticAt(entry.nameSpan, 'info', 'stale-translation', message),
      key: entry.key,
      related: { ...locationOf(base), message: 'The English text now.' },
    };
  }
}
