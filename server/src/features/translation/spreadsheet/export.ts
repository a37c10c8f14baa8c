import { diagnose } from '../../../checks/diagnose';
import type { Mod } from '../../../workspace/mod';
import { textsToTranslate } from '../progress';
import { columnOf } from '../table';
import { HEADINGS } from './columns';
import { stampFor } from './stamp';

/** The header, and a row for each text. */
export function exportRows(mod: Mod, locale: string, onlyWork: boolean): string[][] {
  const texts = textsToTranslate(mod);
  const diagnostics = mod.langFiles.filter((file) => file.locale === locale).flatMap(({ path }) => diagnose(mod, path));
  const rows = columnOf(mod, locale, diagnostics, texts).flatMap(({ text, status, note = '' }, index) => {
    const { key = '', value } = texts[index] ?? {};
    // What a fallback or a wildcard gives is not this key's own, and importing it would make it so.
    const own = mod.catalog.exact(key, locale) ? text : '';
    return onlyWork && status === 'done' ? [] : [[key, value ?? '', own, status, note, stampFor(locale, own)]];
  });
  return [HEADINGS, ...rows];
}
