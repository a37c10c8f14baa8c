import { stringify } from 'csv-stringify/sync';
import { diagnose } from '../../../checks/diagnose';
import type { Mod } from '../../../workspace/mod';
import { textsToTranslate } from '../progress';
import { columnOf } from '../table';
import { guardCell } from './cells';

/** With the byte order mark that Excel needs in order to read UTF-8. */
export function exportCsv(mod: Mod, locale: string, onlyWork: boolean): { csv: string; count: number } {
  const texts = textsToTranslate(mod);
  const faults = mod.langFiles.filter((file) => file.locale === locale).flatMap(({ path }) => diagnose(mod, path));
  const rows = columnOf(mod, locale, faults, texts).flatMap(({ text, status, note = '' }, index) => {
    const { key = '', value } = texts[index] ?? {};
    // What a fallback or a wildcard gives is not this key's own, and importing it would make it so.
    const own = mod.catalog.exact(key, locale) ? text : '';
    return onlyWork && status === 'done' ? [] : [[key, value ?? '', own, status, note].map(guardCell)];
  });
  const csv = stringify([['key', 'source', 'translation', 'status', 'note'], ...rows], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]|^\s|\s$/,
  });
  return { csv, count: rows.length };
}
