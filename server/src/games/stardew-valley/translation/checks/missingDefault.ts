import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { headOf } from '../../../../text/span';
import type { ModView } from '../../../../mods/modView';
import type { LangFileRole } from '../../../../mods/layout';
import { pathForLocale } from '../langFile';
import { BASE_LOCALE, ENGLISH_LOCALE } from '../locales';

/**
 * English is no fallback for other languages. Source: SMAPI, Translator.cs, GetRelevantLocales.
 * An author who plays in English sees every text, and needs to be told why keys are reported all the same.
 * This is only a note, because each lookup may have a fallback of its own.
 */
export function englishWithoutDefault(role: LangFileRole, mod: ModView): Diagnostic[] {
  const hasDefault = mod.layout.langFiles.some((file) => file.locale === BASE_LOCALE);
  if (role.locale !== ENGLISH_LOCALE || hasDefault) return [];

  const span = headOf(mod.read(role.path)?.text ?? '');
  const message = `Only those who play in English see these texts. Other languages fall back on ${BASE_LOCALE}, which this mod lacks. Rename ${ENGLISH_LOCALE} to ${BASE_LOCALE}.`;
  const betterPath = pathForLocale(role, BASE_LOCALE);
  return [{ ...diagnosticAt(span, 'info', 'unloaded-file', message), betterPath }];
}
