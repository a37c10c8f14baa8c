import type { Mod } from '../../../workspace/mod';
import { type Cell, type Grid, isBlank, textOf } from './cells';
import { headingOf, HEADINGS, STATUSES } from './columns';
import { readStamp, wasExportedWith, comparable } from './stamp';

/** Says where a sheet has something that no export wrote and the mod does not hold, so that it may be the only copy. */
export function workIn(grids: readonly Grid[], mod: Mod): string | undefined {
  for (const { rows, tab } of grids) {
    const index = firstRowWithWork(rows, mod);
    if (index < 0) continue;
    if (grids.length === 1) return `row ${index + 1}`;
    return `row ${index + 1} of the tab ${tab ?? ''}`;
  }
  return undefined;
}

/** An index, or -1. In a tab that is not an export, anything at all is someone's work. */
function firstRowWithWork(rows: Grid['rows'], mod: Mod): number {
  const headerAt = rows.findIndex((cells) => !cells.every(isBlank));
  const headings = rows[headerAt]?.map(headingOf) ?? [];
  const isExport = headings.includes('key') && headings.includes('translation');
  if (!isExport) return headerAt;
  return rows.findIndex((cells, index) => index > headerAt && hasWork(cells, headings, mod));
}

function hasWork(cells: readonly Cell[], headings: readonly string[], mod: Mod): boolean {
  const cellOf = (heading: string): string => textOf(cells[headings.indexOf(heading)]);
  const usesOwnColumn = cells.some((cell, column) => !isBlank(cell) && !HEADINGS.includes(headings[column] ?? ''));
  if (usesOwnColumn) return true;
  const status = headingOf(cellOf('status'));
  if (status !== '' && !STATUSES.includes(status)) return true;
  // An export writes notes only in stale and faulty rows.
  if (!isBlank(cellOf('note')) && !['stale', 'faulty'].includes(status)) return true;

  const text = comparable(cellOf('translation'));
  if (isBlank(text)) return false;
  const stamp = readStamp(cellOf('exported'));
  const key = cellOf('key');
  const { baseLocale } = mod;
  const isHeldIn = (locale: string): boolean => comparable(mod.catalog.exact(key, locale)?.value ?? '') === text;
  if (mod.locales.some((locale) => locale !== baseLocale && isHeldIn(locale))) return false;
  if (!stamp || !wasExportedWith(stamp, text)) return true;
  // An untouched row is merely out of date, unless it comes from a copy of the mod that has more translations.
  return mod.catalog.exact(key, baseLocale) !== undefined && !mod.catalog.exact(key, stamp.locale)?.value;
}
