import type { Game } from '../games/game';
import type { ModLayout, ProjectFiles } from '../games/layout';
import { unique } from '../text/collections';
import { lazy } from '../text/memo';
import { ancestorsOf, isWithin, joinPath, nameOf, parentOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import { type Config, CONFIG_NAME, mergeConfigs, readConfigFile } from './config';
import { RULE_FILES } from './exclusions';
import { FileStore } from './fileStore';
import type { FileSystem } from './fileSystem';
import { FileTree } from './fileTree';
import { modsInView } from './lookup';
import { Mod } from './mod';
import { projectAround } from './projectRoot';

interface Discovery {
  readonly mods: readonly Mod[];
  readonly configFiles: readonly SourceFile[];
  /** The files whose text decided which mods there are. */
  readonly evidence: ReadonlySet<string>;
}

/** The mods in and around some folders and files, kept up to date as those change. */
export class Workspace {
  /** Goes up with every change that can alter an answer. */
  revision = 0;
  private readonly store: FileStore;
  private places: readonly string[] = [];
  private trees: FileTree[] = [];
  private discovery: Discovery | undefined;

  constructor(
    private readonly disk: FileSystem,
    private readonly games: readonly Game[],
    /** The folders of installed games, by game id. */
    private readonly installations: ReadonlyMap<string, string> = new Map(),
  ) {
    this.store = new FileStore(disk);
  }

  /** Sets the folders and single files that the user is working on. */
  setPlaces(places: readonly string[]): void {
    const markers = this.games.flatMap((game) => game.markers);
    const previous = this.trees;
    const trees: FileTree[] = [];
    for (const place of places.toSorted((a, b) => a.length - b.length)) {
      const isFolder = this.disk.kindOf(place) === 'folder';
      if (trees.some((tree) => (isFolder ? tree.covers(place, true) : isWithin(tree.root, place)))) continue;
      const root =
        projectAround(isFolder ? place : parentOf(place), markers, this.disk) ?? (isFolder ? place : undefined);
      if (root === undefined) continue;
      const tree = previous.find((it) => it.root === root) ?? new FileTree(root, this.disk, this.store);
      // A folder that its project skips is still scanned when it is asked for by name.
      trees.push(isFolder && !tree.covers(place, true) ? new FileTree(place, this.disk, this.store) : tree);
    }
    const isSame = trees.length === previous.length && trees.every((tree) => previous.includes(tree));
    if (!isSame) this.rediscover();
    this.places = places;
    this.trees = trees;
  }

  get scannedFolders(): string[] {
    return unique(this.trees.map(({ root }) => root));
  }

  /** The mods that lie in a place or that a place lies in. */
  get mods(): Mod[] {
    const concerns = ({ layout, files }: Mod, place: string): boolean =>
      isWithin(place, layout.root) ||
      isWithin(layout.root, place) ||
      [...files.keys()].some((path) => isWithin(place, path));
    return this.discovered.mods.filter((mod) => this.places.some((place) => concerns(mod, place)));
  }

  get configFiles(): readonly SourceFile[] {
    return this.discovered.configFiles;
  }

  modOf(path: string): Mod | undefined {
    return this.discovered.mods.find((mod) => mod.files.has(path));
  }

  read(path: string): SourceFile | undefined {
    return this.store.read(path);
  }

  isOpen(path: string): boolean {
    return this.store.isOpen(path);
  }

  /** An editor opened or changed a file. */
  setText(path: string, text: string): void {
    const isOpening = !this.store.isOpen(path);
    const before = this.store.read(path);
    this.store.setOpenText(path, text);
    if (isOpening && this.trees.filter((tree) => tree.add(path)).length > 0) this.rediscover();
    if (isOpening || this.store.read(path) !== before) this.textChanged(path);
  }

  close(path: string): void {
    this.store.close(path);
    this.changedOnDisk(path);
  }

  /** A file or folder was created, changed or deleted. */
  changedOnDisk(changed: string): void {
    if (this.store.resources.forget(changed)) this.revision++;
    const stale = this.store.forget(changed);
    for (const path of stale) this.textChanged(path);

    if ([changed, ...stale].some((path) => RULE_FILES.includes(nameOf(path)))) {
      this.trees = this.trees.map(({ root }) => new FileTree(root, this.disk, this.store));
      this.rediscover();
    }
    for (const tree of this.trees) {
      const affected = isWithin(changed, tree.root) ? tree.root : changed;
      if (isWithin(tree.root, affected) && tree.refresh(affected)) this.rediscover();
    }
  }

  private rediscover(): void {
    this.revision++;
    this.discovery = undefined;
  }

  private textChanged(path: string): void {
    this.revision++;
    if (this.discovery?.evidence.has(path)) this.rediscover();
    const owners = this.discovery?.mods.filter((mod) => mod.files.has(path)) ?? [];
    for (const mod of new Set(owners.flatMap(modsInView))) mod.fileChanged(path);
  }

  private get discovered(): Discovery {
    return (this.discovery ??= this.discover());
  }

  private discover(): Discovery {
    const evidence = new Set<string>();
    const project: ProjectFiles = {
      paths: unique(this.trees.flatMap((tree) => [...tree.paths])).sort(),
      read: (path) => {
        evidence.add(path);
        return this.store.read(path);
      },
    };
    const configsFor = ({ root }: ModLayout): SourceFile[] =>
      [root, ...ancestorsOf(root)].reverse().flatMap((folder) => project.read(joinPath(folder, CONFIG_NAME)) ?? []);

    const mods = this.games.flatMap((game) =>
      this.modsOf(game, project, (layout) =>
        mergeConfigs(configsFor(layout).map((file) => readConfigFile(file).values)),
      ),
    );
    return { mods, evidence, configFiles: unique(mods.flatMap(({ layout }) => configsFor(layout))) };
  }

  private modsOf(game: Game, project: ProjectFiles, configOf: (layout: ModLayout) => Config): Mod[] {
    const folder = this.installations.get(game.id);
    const layouts = game.findMods(project, folder);
    const locales = unique([
      game.baseLocale,
      ...layouts.flatMap(({ langFiles }) => langFiles.map(({ locale }) => locale)),
    ]);
    const base = folder === undefined ? undefined : game.installation?.layoutOf(folder, locales);
    const baseGame = base ? [new Mod(game, base, {}, this.store, () => [], true)] : [];

    const mods: Mod[] = layouts.map((layout) => {
      // A mod of the same name is another version of this one, and is never loaded with it.
      const neighbours = lazy(() =>
        game.sharesKeys ? [...mods.filter((other) => other.layout.name !== layout.name), ...baseGame] : [],
      );
      return new Mod(game, layout, configOf(layout), this.store, neighbours);
    });
    return mods;
  }
}
