import type { Game } from '../games/game';
import { getOrAdd, unique } from '../text/collections';
import { isWithin, nameOf, parentOf } from '../text/paths';
import type { SourceFile } from '../text/sourceFile';
import { discover, type Discovery, modFolderOf } from './discovery';
import { RULE_FILES } from './files/exclusions';
import { FileStore } from './files/fileStore';
import type { FileSystem } from './files/fileSystem';
import { FileTree } from './files/fileTree';
import { projectAround } from './files/projectRoot';
import { SearchedFiles } from './files/searchedFiles';
import type { Mod } from './mod';
import { visibleMods } from './queries/lookup';

/** The mods in and around some folders and files, kept up to date as those change. */
export class Workspace {
  /** Goes up with every change that can alter an answer. */
  revision = 0;
  private readonly store: FileStore;
  private places: readonly string[] = [];
  private trees: FileTree[] = [];
  /** For folders that a project brings in from outside the others. */
  private readonly outerTrees = new Map<string, FileTree>();
  private discovery: (Discovery & { readonly searched: SearchedFiles }) | undefined;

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
    const markers = this.games.flatMap((game) => game.discovery.markers);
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
    if (!isSame) {
      this.outerTrees.clear();
      this.rediscover();
    }
    this.places = places;
    this.trees = trees;
  }

  get scannedFolders(): string[] {
    return unique(this.allTrees.map(({ root }) => root));
  }

  get mods(): Mod[] {
    return this.modsAt(this.places);
  }

  /** The mods that lie in a place or that a place lies in. */
  modsAt(places: readonly string[]): Mod[] {
    const concerns = ({ layout, files }: Mod, place: string): boolean =>
      isWithin(place, layout.root) ||
      isWithin(modFolderOf(layout), place) ||
      [...files.keys()].some((path) => isWithin(place, path));
    return this.discovered.mods.filter((mod) => places.some((place) => concerns(mod, place)));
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
    if (isOpening && this.allTrees.filter((tree) => tree.add(path)).length > 0) this.rediscover();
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
      this.outerTrees.clear();
      this.rediscover();
    }
    if (this.discovery?.searched.hasOtherListingAfter(changed)) this.rediscover();
    for (const tree of this.allTrees) {
      const affected = isWithin(changed, tree.root) ? tree.root : changed;
      if (isWithin(tree.root, affected) && tree.refresh(affected)) this.rediscover();
    }
  }

  /** Finds the changes on disk that nobody has reported. If there are none, nothing is worked out again. */
  rescan(): void {
    for (const path of this.store.stalePaths()) this.changedOnDisk(path);
    for (const tree of this.allTrees) {
      // An open file need not be on disk yet.
      const hasOtherFiles = tree.refresh(tree.root, (path) => this.isOpen(path));
      if (hasOtherFiles || this.discovery?.searched.hasOtherListingAfter(tree.root)) this.rediscover();
    }
  }

  private get allTrees(): FileTree[] {
    return [...this.trees, ...this.outerTrees.values()];
  }

  private rediscover(): void {
    this.revision++;
    this.discovery = undefined;
  }

  private textChanged(path: string): void {
    this.revision++;
    if (this.discovery?.searched.hasRead(path)) this.rediscover();
    const owners = this.discovery?.mods.filter((mod) => mod.files.has(path)) ?? [];
    for (const mod of new Set(owners.flatMap(visibleMods))) mod.fileChanged(path);
  }

  private get discovered(): Discovery {
    if (this.discovery) return this.discovery;
    const outerTreeAt = (folder: string): FileTree =>
      getOrAdd(this.outerTrees, folder, () => new FileTree(folder, this.disk, this.store));
    const searched = new SearchedFiles(this.trees, outerTreeAt, this.disk, this.store);
    this.discovery = { ...discover(searched, this.store, this.games, this.installations), searched };
    return this.discovery;
  }
}
