import { ancestorsOf, isWithin, joinPath } from '../../text/paths';
import { Exclusions, mayBeModFile } from './exclusions';
import type { FileStore } from './fileStore';
import type { FileSystem } from './fileSystem';

/** The files under one folder that may be part of a mod. */
export class FileTree {
  readonly paths = new Set<string>();
  private readonly exclusions: Exclusions;

  constructor(
    readonly root: string,
    private readonly disk: FileSystem,
    store: FileStore,
  ) {
    this.exclusions = new Exclusions(root, disk, store);
    this.walk(root, [], this.paths);
  }

  /** Whether a file or folder lies where this tree looks. */
  covers(path: string, isFolder: boolean): boolean {
    if (path === this.root) return true;
    if (!isWithin(this.root, path)) return false;
    const between = ancestorsOf(path).filter((folder) => folder !== this.root && isWithin(this.root, folder));
    return !between.some((folder) => this.exclusions.skips(folder, true)) && !this.exclusions.skips(path, isFolder);
  }

  /** Adds a file that need not be on disk yet. Says whether it is new. */
  add(path: string): boolean {
    const isNew = !this.paths.has(path) && mayBeModFile(path) && this.covers(path, false);
    if (isNew) this.paths.add(path);
    return isNew;
  }

  /** Looks at a file or folder again. Says whether any file came or went. */
  refresh(changed: string, isKept?: (path: string) => boolean): boolean {
    const kind = this.disk.kindOf(changed);
    if (kind === 'file') return this.add(changed);

    const found = new Set<string>();
    if (kind === 'folder' && this.covers(changed, true)) this.walk(changed, [], found);
    const gone = [...this.paths].filter((path) => isWithin(changed, path) && !found.has(path) && !isKept?.(path));
    const come = [...found].filter((path) => !this.paths.has(path));
    for (const path of gone) this.paths.delete(path);
    for (const path of come) this.paths.add(path);
    return gone.length + come.length > 0;
  }

  private walk(folder: string, linksFollowed: readonly string[], found: Set<string>): void {
    const entries = this.disk.list(folder);
    this.exclusions.noteListing(
      folder,
      entries.map(({ name }) => name),
    );
    for (const { name, isFolder, target } of entries) {
      const path = joinPath(folder, name);
      if (!(isFolder || mayBeModFile(path)) || this.exclusions.skips(path, isFolder)) continue;
      if (!isFolder) found.add(path);
      else if (target === undefined) this.walk(path, linksFollowed, found);
      else if (!linksFollowed.includes(target)) this.walk(path, [...linksFollowed, target], found);
    }
  }
}
