import type { Mod } from '../../../workspace/mod';
import type { Row } from './sheet';

/** For a sheet that does not record its locale: another one whose texts it mostly has, if they would replace any. */
export function otherLocaleOf(
  { catalog, game, locales }: Mod,
  locale: string,
  rows: readonly Row[],
): string | undefined {
  if (rows.some(({ stamp }) => stamp)) return undefined;
  const textOf = ({ key }: Row, of: string): string | undefined => catalog.exact(key, of)?.value ?? undefined;
  const telling = rows.filter((row) => row.translation !== textOf(row, game.translation.locales.base));
  const sharedWith = (of: string): Row[] => telling.filter((row) => row.translation === textOf(row, of));
  const replacesAText = (row: Row): boolean =>
    ![undefined, '', row.translation, textOf(row, game.translation.locales.base)].includes(textOf(row, locale));

  const enough = Math.max(2, telling.length / 2, sharedWith(locale).length + 1);
  return locales.find((other) => {
    const shared = sharedWith(other);
    return shared.length >= enough && shared.some(replacesAText);
  });
}
