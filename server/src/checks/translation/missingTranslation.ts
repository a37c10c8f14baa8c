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

const MAX_LISTED_KEYS = 3;

/** Reports all that a file lacks in one diagnostic, with a count. The first base file also reports absent locales. */
export function* missingInFile(mod: Mod, file: LangFile): Generator<Diagnostic> {
  const head = headOf(file.source.text);
  if (file === mod.baseFiles[0]) {
    for (const locale of absentLocales(mod)) {
      const message = `${locale} is a required locale, but it has no lang file.`;
      yield { ...diagnosticAt(head, 'warning', 'missing-translation', message), locale };
    }
  }
  const { locale } = file;
  if (!needsTranslation(mod, locale) || mod.hasSyntaxErrorInBase || hasSyntaxError(mod, locale)) return;

  const missing = untranslatedIn(mod, locale, baseFilesFor(mod, file));
  if (missing.length === 0) return;
  const marked = missing.filter(({ key }) => isOnlyMarked(mod, key, locale));
  const lacking = missing.filter(({ key }) => !isOnlyMarked(mod, key, locale));
  const sentences: string[] = [];
  if (lacking.length > 0) {
    sentences.push(
      `${locale} lacks ${counted(lacking.length, 'key')}, for which the player sees English: ${listKeys(lacking)}.`,
    );
  }
  if (marked.length > 0) {
    sentences.push(`${locale} has ${counted(marked.length, 'text')} still marked TODO: ${listKeys(marked)}.`);
  }
  const severity = isRequired(mod, locale) ? 'warning' : 'info';
  yield diagnosticAt(head, severity, 'missing-translation', sentences.join(' '));
}

function listKeys(entries: readonly Entry[]): string {
  const keys = entries.map(({ key }) => quoted(key));
  return listed(keys, MAX_LISTED_KEYS);
}

/** Reports each reference whose key is untranslated somewhere, and names the locales. */
export function* missingAtReferences(mod: Mod, references: readonly Reference[]): Generator<Diagnostic> {
  const locales = translatedLocalesOf(mod).filter((locale) => !hasSyntaxError(mod, locale));
  for (const reference of references) {
    const key = literalKeyOf(reference.key);
    if (key === undefined || reference.isAlternative) continue;
    const { wildcards, fallsBack } = reference.lookup;
    const base = entryFor(mod, key, mod.baseLocale, wildcards);
    if (!base || !isTranslatable(mod, base) || !mod.files.has(base.path)) continue;

    const lacking = locales.filter((locale) => !isTranslated(mod, { ...base, key }, locale, wildcards));
    if (lacking.length === 0) continue;
    const marked = lacking.filter((locale) => isOnlyMarked(mod, key, locale));
    const absent = lacking.filter((locale) => !marked.includes(locale));
    const sentences: string[] = [];
    if (absent.length > 0) {
      const effect = fallsBack ? 'Players see English there.' : 'This lookup does not fall back to English.';
      sentences.push(`${quoted(key)} is not translated in ${listed(absent)}. ${effect}`);
    }
    if (marked.length > 0) sentences.push(`${quoted(key)} is still marked TODO in ${listed(marked)}.`);
    const severity = lacking.some((locale) => isRequired(mod, locale)) ? 'warning' : 'info';
    yield { ...diagnosticAt(reference, severity, 'missing-translation', sentences.join(' ')), key };
  }
}

const hasSyntaxError = (mod: Mod, locale: string): boolean =>
  mod.langFiles.some((file) => file.locale === locale && file.hasSyntaxError);

/** Whether a text is marked TODO but differs from the English, so that it may be translated after all. */
function isOnlyMarked(mod: Mod, key: string, locale: string): boolean {
  const entry = translationFor(mod, key, locale);
  return entry !== undefined && isMarkedButDiffers(mod, entry);
}
