import type { Game } from '../games/game';
import type { ModLayout, ProjectFiles } from '../games/layout';
import { unique } from '../text/collections';
import { lazy } from '../text/memo';
import { ancestorsOf, joinPath, parentOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import { CONFIG_NAME, mergeConfigs, readConfigFile } from './config';
import type { FileStore } from './files/fileStore';
import { Mod } from './mod';
import { noteSharedCode } from './sharedCode';

export interface Discovery {
  readonly mods: readonly Mod[];
  readonly configFiles: readonly SourceFile[];
}

/** Asks each game for its mods. `installations` are the folders of installed games, by game id. */
export function discover(
  project: ProjectFiles,
  store: FileStore,
  games: readonly Game[],
  installations: ReadonlyMap<string, string>,
): Discovery {
  const mods = games.flatMap((game) => modsOf(game, project, store, installations.get(game.id)));
  noteSharedCode(mods);
  return { mods, configFiles: unique(mods.flatMap(({ layout }) => configFilesOf(layout, project))) };
}

/** The folder that its author takes for the mod's. The root lies higher if the build brings files from outside. */
export const modFolderOf = ({ root, manifest }: ModLayout): string =>
  manifest === undefined ? root : parentOf(manifest);

/** From the outermost folder inwards. */
function configFilesOf(layout: ModLayout, project: ProjectFiles): SourceFile[] {
  const folders = [modFolderOf(layout), ...ancestorsOf(modFolderOf(layout))].reverse();
  return folders.map((folder) => project.read(joinPath(folder, CONFIG_NAME))).filter((file) => file !== undefined);
}

function modsOf(game: Game, project: ProjectFiles, store: FileStore, installed: string | undefined): Mod[] {
  const layouts = game.discovery.findMods(project, installed);
  const locales = unique([
    game.translation.locales.base,
    ...layouts.flatMap(({ langFiles }) => langFiles.map(({ locale }) => locale)),
  ]);
  const base = installed === undefined ? undefined : game.discovery.installation?.layoutOf(installed, locales);
  const baseGame = base ? [new Mod(game, base, {}, store, () => [], true)] : [];
  const mods: Mod[] = layouts.map((layout) => {
    // A mod of the same name is another version of this one, and is never loaded with it.
    const otherVisibleMods = lazy(() =>
      game.translation.keys.areShared
        ? [...mods.filter((other) => other.layout.name !== layout.name), ...baseGame]
        : [],
    );
    const config = mergeConfigs(configFilesOf(layout, project).map((file) => readConfigFile(file).values));
    return new Mod(game, layout, config, store, otherVisibleMods);
  });
  return mods;
}
