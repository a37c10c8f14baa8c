import type { Entry } from '../../translation/entry';
import { literalKeyOf } from '../../symbols/pattern';
import type { Reference } from '../../translation/reference';
import { type Diagnostic, diagnosticAt } from '../../text/diagnostic';
import { headOf } from '../../text/span';
import { counted, listed, quoted } from '../../text/wording';
import type { LangFile } from '../../workspace/langFile';
import type { Mod } from '../../workspace/mod';
import {
  absentLocales,
  baseFilesFor,
  isRequired,
  isTranslatable,
  isTranslated,
  needsTranslation,
  translatedLocalesOf,
  untranslatedIn,
} from '../../workspace/queries/coverage';
import { entryFor, translationFor } from '../../workspace/queries/lookup';
import { isMarkedButDiffers } from '../../workspace/queries/untranslated';

/** One fault for a whole file, with a count. */
export function* missingInFile(mod: Mod, file: LangFile): Generator<Diagnostic> {
  const head = headOf(file.source.text);
  if (file === mod.baseFiles[0]) {
    for (const locale of absentLocales(mod)) {
      yield {
        ...diagnosticAt(
          head,
          'warning',
          'missing-translation',
          `${locale} is a required locale, but it has no lang file.`,
        ),
        locale,
      };
    }
  }
  if (!needsTranslation(mod, file.locale) || mod.hasSyntaxErrorInBase || hasSyntaxError(mod, file.locale)) return;

  const missing = untranslatedIn(mod, file.locale, baseFilesFor(mod, file));
  if (missing.length === 0) return;
  const marked = missing.filter(({ key }) => isOnlyMarked(mod, key, file.locale));
  const lacking = missing.filter(({ key }) => !isOnlyMarked(mod, key, file.locale));
  const sentences = [
    lacking.length > 0 &&
      `${file.locale} lacks ${counted(lacking.length, 'key')}, for which the player sees English: ${keysOf(lacking)}.`,
    marked.length > 0 && `${file.locale} has ${counted(marked.length, 'text')} still marked TODO: ${keysOf(marked)}.`,
  ];
  const message = sentences.filter(Boolean).join(' ');
  yield diagnosticAt(head, isRequired(mod, file.locale) ? 'warning' : 'info', 'missing-translation', message);
}

/** One fault for each reference, naming the locales. */
export function* missingAtReferences(mod: Mod, references: readonly Reference[]): Generator<Diagnostic> {
  const { baseLocale } = mod;
  const locales = translatedLocalesOf(mod).filter((locale) => !hasSyntaxError(mod, locale));
  for (const reference of references) {
    const key = literalKeyOf(reference.key);
    const { wildcards, fallsBack } = reference.lookup;
    const base = key === undefined ? undefined : entryFor(mod, key, baseLocale, wildcards);
    if (
      key === undefined ||
      reference.isAlternative ||
      !base ||
      !isTranslatable(mod, base) ||
      !mod.files.has(base.path)
    )
      continue;

    const lacking = locales.filter((locale) => !isTranslated(mod, { ...base, key }, locale, wildcards));
    if (lacking.length === 0) continue;
    const severity = lacking.some((locale) => isRequired(mod, locale)) ? 'warning' : 'info';
    const effect = fallsBack ? 'Players see English there.' : 'This lookup does not fall back to English.';
    const marked = lacking.filter((locale) => isOnlyMarked(mod, key, locale));
    const absent = lacking.filter((locale) => !marked.includes(locale));
    const sentences = [
      absent.length > 0 && `${quoted(key)} is not translated in ${listed(absent)}. ${effect}`,
      marked.length > 0 && `${quoted(key)} is still marked TODO in ${listed(marked)}.`,
    ];
    const message = sentences.filter(Boolean).join(' ');
    yield { ...diagnosticAt(reference, severity, 'missing-translation', message), key };
  }
}

const hasSyntaxError = (mod: Mod, locale: string): boolean =>
  mod.langFiles.some((file) => file.locale === locale && file.hasSyntaxError);

/** Whether the player sees English there cannot be told. */
function isOnlyMarked(mod: Mod, key: string, locale: string): boolean {
  const entry = translationFor(mod, key, locale);
  return entry !== undefined && isMarkedButDiffers(mod, entry);
}

const keysOf = (entries: readonly Entry[]): string =>
  listed(
    entries.map(({ key }) => quoted(key)),
    3,
  );
