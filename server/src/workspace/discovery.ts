import type { Game } from '../games/game';
import type { ModLayout, ProjectFiles } from '../games/layout';
import { unique } from '../text/collections';
import { lazy } from '../text/memo';
import { ancestorsOf, joinPath } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import { CONFIG_NAME, mergeConfigs, readConfigFile } from './config';
import type { FileStore } from './files/fileStore';
import { Mod } from './mod';

export interface Discovery {
  readonly mods: readonly Mod[];
  readonly configFiles: readonly SourceFile[];
  /** The files whose text decided which mods there are. */
  readonly evidence: ReadonlySet<string>;
}

/** Asks each game for its mods among some files. `installations` are the folders of installed games, by game id. */
export function discover(
  paths: readonly string[],
  store: FileStore,
  games: readonly Game[],
  installations: ReadonlyMap<string, string>,
): Discovery {
  const evidence = new Set<string>();
  const project: ProjectFiles = {
    paths,
    read(path) {
      evidence.add(path);
      return store.read(path);
    },
  };
  const mods = games.flatMap((game) => modsOf(game, project, store, installations.get(game.id)));
  return { mods, evidence, configFiles: unique(mods.flatMap(({ layout }) => configFilesOf(layout, project))) };
}

/** From the outermost folder inwards. */
const configFilesOf = ({ root }: ModLayout, project: ProjectFiles): SourceFile[] =>
  [root, ...ancestorsOf(root)].reverse().flatMap((folder) => project.read(joinPath(folder, CONFIG_NAME)) ?? []);

function modsOf(game: Game, project: ProjectFiles, store: FileStore, installed: string | undefined): Mod[] {
  const layouts = game.findMods(project, installed);
  const locales = unique([
    game.baseLocale,
    ...layouts.flatMap(({ langFiles }) => langFiles.map(({ locale }) => locale)),
  ]);
  const base = installed === undefined ? undefined : game.installation?.layoutOf(installed, locales);
  const baseGame = base ? [new Mod(game, base, {}, store, () => [], true)] : [];
  const mods: Mod[] = layouts.map((layout) => {
    // A mod of the same name is another version of this one, and is never loaded with it.
    const neighbours = lazy(() =>
      game.sharesKeys ? [...mods.filter((other) => other.layout.name !== layout.name), ...baseGame] : [],
    );
    const config = mergeConfigs(configFilesOf(layout, project).map((file) => readConfigFile(file).values));
    return new Mod(game, layout, config, store, neighbours);
  });
  return mods;
}
