// The images of a pack that its maps use. Source: SMAPI, ModContentManager.cs, FixTilesheetPaths.

import type { Database } from '../../../db/database';
import type { Definition, Occurrence } from '../../../symbols/occurrence';
import { groupBy } from '../../../text/collections';
import { hasExtension, nameOf } from '../../../text/paths';
import { imageSourcesOf } from './mapHeads';

export const isMap = (path: string): boolean => ['.tmx', '.tbin', '.tsx'].some((ending) => hasExtension(path, ending));

/** The game swaps the season in a sheet's name. Source: the game, GameLocation.cs, GetSeasonalTilesheetName. */
function sheetNameOf(fileName: string): string {
  const bare = fileName.toLowerCase().replace(/\.(png|tsx|xnb)$/, '');
  // SMAPI drops a dot before the name, with which authors mark the game's own sheets.
  return bare.replace(/^\./, '').replace(/^(spring|summer|fall|winter)_/, '');
}

/** Goes by the file's name alone, and so finds too many rather than too few. None of them can be rewritten. */
export function tileSheetUses(kind: { id: string }, files: readonly Definition[], db: Database): Occurrence[] {
  const sheets = files.filter(({ name }) => /\.(png|tsx|xnb)$/i.test(name[0]));
  const sheetsByName = groupBy(sheets, ({ name }) => sheetNameOf(nameOf(name[0])));
  const uses: Occurrence[] = [];
  for (const { file: path } of files) {
    if (path === undefined || !isMap(path)) continue;
    for (const source of imageSourcesOf(path, db)) {
      const fileName = nameOf(source.replaceAll('\\', '/'));
      for (const { name, file } of sheetsByName.get(sheetNameOf(fileName)) ?? []) {
        if (file !== path) uses.push({ kind: kind.id, role: 'reference', path, start: 0, end: 0, name });
      }
    }
  }
  return uses;
}
