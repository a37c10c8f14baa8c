import type { Mod } from '../../../workspace/mod';
import type { Row } from './sheet';

/**
 * Catches an import into the wrong locale, for a sheet that does not record its own. Returns the locale whose texts
 * most rows have, if they would replace any of `locale`.
 */
export function otherLocaleOf(
  { catalog, baseLocale, locales }: Mod,
  locale: string,
  rows: readonly Row[],
): string | undefined {
  if (rows.some(({ stamp }) => stamp)) return undefined;
  const textIn = (someLocale: string, { key }: Row): string | undefined =>
    catalog.exact(key, someLocale)?.value ?? undefined;
  const translated = rows.filter((row) => row.translation !== textIn(baseLocale, row));
  const sharedWith = (someLocale: string): Row[] =>
    translated.filter((row) => row.translation === textIn(someLocale, row));
  function replacesAText(row: Row): boolean {
    const current = textIn(locale, row);
    if (!current) return false;
    return current !== row.translation && current !== textIn(baseLocale, row);
  }

  const enough = Math.max(2, translated.length / 2, sharedWith(locale).length + 1);
  return locales.find((other) => {
    const shared = sharedWith(other);
    return shared.length >= enough && shared.some(replacesAText);
  });
}
