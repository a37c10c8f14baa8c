import { diagnose } from '../../../checks/diagnose';
import type { Mod } from '../../../workspace/mod';
import { textsToTranslate } from '../progress';
import { columnOf } from '../table';
import { HEADINGS } from './columns';
import { stampFor } from './stamp';

/** The header, and a row for each text. */
export function exportRows(mod: Mod, locale: string, onlyWork: boolean): string[][] {
  const texts = textsToTranslate(mod);
  const files = mod.langFiles.filter((file) => file.locale === locale);
  const diagnostics = files.flatMap(({ path }) => diagnose(mod, path));
  const column = columnOf(mod, locale, diagnostics, texts);

  const rows = [HEADINGS];
  for (const [index, { text, status, note = '' }] of column.entries()) {
    if (onlyWork && status === 'done') continue;
    const { key = '', value } = texts[index] ?? {};
    // What a fallback or a wildcard gives is not this key's own, and importing it would make it so.
    const own = mod.catalog.exact(key, locale) ? text : '';
    rows.push([key, value ?? '', own, status, note, stampFor(locale, own)]);
  }
  return rows;
}
