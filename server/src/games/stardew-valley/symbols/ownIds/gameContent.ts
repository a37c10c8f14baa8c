// The game's own assets, where a user has unpacked them to JSON and PNG. They are read only when an id is asked for.

import type { ModView } from '../../../../mods/modView';
import { filesBelow } from '../../../../schema/resources';
import type { Definition, Occurrence } from '../../../../symbols/occurrence';
import type { KeyPattern } from '../../../../symbols/pattern';
import { membersOf, spanOf } from '../../../../syntax/tree';
import { hasExtension, joinPath, stemOf } from '../../../../text/paths';
import { GAME_CONTENT } from '../../discovery/installation';
import { fileFormat } from '../../translation/langFile';

/** As in `Objects.fr-FR.json`. A translated asset has the keys of the English one. */
const TRANSLATED = /\.[a-z]{2}-[A-Z]{2}\.\w+$/;
const ASSET_FILE = /\.(json|png|tmx|tbin)$/i;

export const isGameContent = ({ layout }: ModView): boolean =>
  layout.name === GAME_CONTENT && layout.manifest === undefined;

export const contentOf = (mod: ModView): GameContent | undefined =>
  isGameContent(mod) ? new GameContent(mod) : undefined;

export class GameContent {
  constructor(private readonly mod: ModView) {}

  /** A definition for each key of a data asset. */
  keysOf(kind: string, asset: string, group?: KeyPattern): Definition[] {
    const file = this.mod.read(joinPath(this.mod.layout.root, `${asset}.json`));
    if (!file) return [];
    // A file that only the game has written needs no editor's help, so its tree is not kept.
    return membersOf(fileFormat.parse(file.text).root).map(({ name, nameNode }) => {
      const place = { path: file.path, ...spanOf(nameNode) };
      const occurrence: Occurrence = { ...place, kind, role: 'definition', name: [name], group };
      return { name: [name], group, detail: `In the game's ${asset}`, occurrence };
    });
  }

  /** The names of the data assets directly in a folder. */
  namesIn(folder: string): string[] {
    const entries = this.mod.db.list(joinPath(this.mod.layout.root, folder));
    const files = entries.filter(({ name }) => hasExtension(name, '.json') && !TRANSLATED.test(name));
    return files.map(({ name }) => stemOf(name));
  }

  /** A definition for each asset. */
  assets(): Definition[] {
    const { db, layout } = this.mod;
    const { paths } = filesBelow(db, layout.root, (name) => ASSET_FILE.test(name) && !TRANSLATED.test(name));
    return paths.map((path) => ({ name: [path.replace(ASSET_FILE, '')], file: joinPath(layout.root, path) }));
  }
}
