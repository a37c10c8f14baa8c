import { locationOf } from '../../translation/entry';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { describeChange } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import { outdatedBaseOf, reviewOf } from '../../workspace/queries/review';

export function* staleTranslations(mod: Mod, file: LangFile): Generator<Diagnostic> {
  const review = reviewOf(mod);
  for (const entry of review ? file.entries : []) {
    const before = outdatedBaseOf(mod, entry, review);
    const base = before === undefined ? undefined : mod.catalog.exact(entry.key, mod.baseLocale);
    if (before === undefined || !base) continue;
    const message = `The English text has changed since this was translated: ${describeChange(before, base.value ?? '')}. Edit the translation, or accept it.`;
    yield {
      ...diagnosticAt(entry.nameSpan, 'info', 'stale-translation', message),
      key: entry.key,
      related: { ...locationOf(base), message: 'The English text now.' },
    };
  }
}
