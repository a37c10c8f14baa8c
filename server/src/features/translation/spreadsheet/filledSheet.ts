import type { Mod } from '../../../workspace/mod';
import { type Cell, type Grid, isBlank, textOf } from './cells';
import { headingOf, HEADINGS, STATUSES } from './columns';
import { readStamp, wasExportedWith, comparable } from './stamp';

/** Says where a sheet has something that no export wrote and the mod does not hold, so that it may be the only copy. */
export function workIn(grids: readonly Grid[], mod: Mod): string | undefined {
  for (const { rows, tab } of grids) {
    const headerAt = rows.findIndex((cells) => !cells.every(isBlank));
    if (headerAt < 0) continue;
    const headings = rows[headerAt]?.map(headingOf) ?? [];
    const isExport = headings.includes('key') && headings.includes('translation');
    const index = isExport ? rows.findIndex((cells, at) => at > headerAt && hasWork(cells, headings, mod)) : headerAt;
    if (index >= 0) return grids.length > 1 ? `row ${index + 1} of the tab ${tab ?? ''}` : `row ${index + 1}`;
  }
  return undefined;
}

function hasWork(cells: readonly Cell[], headings: readonly string[], mod: Mod): boolean {
  const cellOf = (heading: string): string => textOf(cells[headings.indexOf(heading)]);
  if (cells.some((cell, column) => !isBlank(cell) && !HEADINGS.includes(headings[column] ?? ''))) return true;
  const status = headingOf(cellOf('status'));
  if (status !== '' && !STATUSES.includes(status)) return true;
  // An export has notes only on these.
  if (!isBlank(cellOf('note')) && !['stale', 'faulty'].includes(status)) return true;

  const text = comparable(cellOf('translation'));
  if (isBlank(text)) return false;
  const stamp = readStamp(cellOf('exported'));
  const [key, baseLocale] = [cellOf('key'), mod.baseLocale];
  const held = mod.locales
    .filter((locale) => locale !== baseLocale)
    .flatMap((locale) => mod.catalog.exact(key, locale)?.value ?? []);
  if (held.map(comparable).includes(text)) return false;
  if (!stamp || !wasExportedWith(stamp, text)) return true;
  // An untouched row is merely out of date, unless it comes from a copy of the mod that has more translations.
  return mod.catalog.exact(key, baseLocale) !== undefined && !mod.catalog.exact(key, stamp.locale)?.value;
}
