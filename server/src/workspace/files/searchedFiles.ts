import type { ProjectFiles } from '../../games/layout';
import { getOrAdd, unique } from '../../text/collections';
import { lazy } from '../../text/memo';
import { isWithin, joinPath, nameOf, parentOf } from '../../text/paths';
import type { SourceFile } from '../../text/sourceFile';
import { mayBeModFile } from './exclusions';
import type { FileStore } from './fileStore';
import type { FileSystem } from './fileSystem';
import type { FileTree } from './fileTree';

/** The files as one search for mods sees them. It keeps what was asked, to tell when the search must be repeated. */
export class SearchedFiles implements ProjectFiles {
  readonly paths: readonly string[];
  private readonly readPaths = new Set<string>();
  private readonly listings = new Map<string, readonly string[]>();
  private readonly pathsByLowerCase = lazy(() => new Map(this.paths.map((path) => [path.toLowerCase(), path])));

  constructor(
    private readonly trees: readonly FileTree[],
    private readonly outerTreeAt: (folder: string) => FileTree,
    private readonly disk: FileSystem,
    private readonly store: FileStore,
  ) {
    this.paths = unique(trees.flatMap((tree) => [...tree.paths])).sort();
  }

  read(path: string): SourceFile | undefined {
    this.readPaths.add(path);
    return this.store.read(path);
  }

  namesIn(folder: string): readonly string[] {
    return getOrAdd(this.listings, folder, () => this.namesOnDisk(folder));
  }

  find(path: string): string | undefined {
    if (this.isScanned(path) && mayBeModFile(path)) return this.pathsByLowerCase().get(path.toLowerCase());
    const folder = parentOf(path);
    const wanted = nameOf(path).toLowerCase();
    const found = this.namesIn(folder).find((name) => name.toLowerCase() === wanted);
    return found === undefined ? undefined : joinPath(folder, found);
  }

  filesBelow(folder: string): readonly string[] {
    if (!this.isScanned(folder)) return this.disk.isShared(folder) ? [] : [...this.outerTreeAt(folder).paths].sort();
    const lowerFolder = folder.toLowerCase();
    return this.paths.filter((path) => isWithin(lowerFolder, path.toLowerCase()));
  }

  hasRead(path: string): boolean {
    return this.readPaths.has(path);
  }

  /** Whether a change on the disk has altered a folder that was listed. */
  hasOtherListingAfter(changed: string): boolean {
    for (const [folder, names] of this.listings) {
      const isNear = isWithin(folder, changed) || isWithin(changed, folder);
      if (isNear && names.join('/') !== this.namesOnDisk(folder).join('/')) return true;
    }
    return false;
  }

  private isScanned(path: string): boolean {
    return this.trees.some(({ root }) => isWithin(root, path));
  }

  private namesOnDisk(folder: string): string[] {
    return this.disk
      .list(folder)
      .map(({ name }) => name)
      .sort();
  }
}
