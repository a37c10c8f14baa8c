import { type Fault, faultAt } from '../text/fault';
import type { LangFile } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';
import { entryFor } from '../workspace/queries/lookup';

export function* emptyTranslations(mod: Mod, file: LangFile): Generator<Fault> {
  const { game } = mod;
  for (const entry of file.entries) {
    if (entry.value || mod.catalog.isBeaten(entry)) continue;
    const { severity, effect, looksMissing } = game.explainBlank(entry);
    const base = entry.locale === game.baseLocale ? undefined : entryFor(mod, entry.key, game.baseLocale)?.value;
    const hidesText = Boolean(base) && base !== entry.key;
    const isShown = (): boolean =>
      mod.references.naming(entry.key).some(({ lookup }) => lookup.miss === 'shown' && lookup.formats);
    if (!hidesText && severity !== 'error' && !(looksMissing && entry.locale === game.baseLocale && isShown()))
      continue;

    const advice = hidesText ? 'Translate it, or remove the entry to fall back to English.' : 'Give it a text.';
    const message = `This is ${entry.value === null ? 'null' : 'empty'}, so ${effect}. ${advice}`;
    yield { ...faultAt(entry.valueSpan, severity, 'empty-translation', message), key: entry.key };
  }
}
