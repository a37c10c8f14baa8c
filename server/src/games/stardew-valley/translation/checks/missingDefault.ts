import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { joinPath, parentOf } from '../../../../text/paths';
import { headOf } from '../../../../text/span';
import type { ModView } from '../../../modView';
import type { LangFileRole } from '../../../layout';
import { BASE_LOCALE, ENGLISH_LOCALE } from '../locales';

/**
 * English is no fallback (Translator.GetRelevantLocales). An author who plays in English sees every text, and needs to be
 * told why keys are reported all the same. It is a note because each lookup may have a fallback of its own.
 */
export function englishWithoutDefault({ path, locale, group }: LangFileRole, mod: ModView): Diagnostic[] {
  const hasDefault = mod.layout.langFiles.some((file) => file.locale === BASE_LOCALE);
  if (locale !== ENGLISH_LOCALE || hasDefault) return [];
  const message = `Only those who play in English see these texts. Other languages fall back on ${BASE_LOCALE}, which this mod lacks. Rename ${ENGLISH_LOCALE} to ${BASE_LOCALE}.`;
  const betterPath = group === '' ? joinPath(parentOf(path), `${BASE_LOCALE}.json`) : undefined;
  return [{ ...diagnosticAt(headOf(mod.read(path)?.text ?? ''), 'info', 'unloaded-file', message), betterPath }];
}
