import type { Database } from '../../db/database';
import type { ProjectFiles } from '../../mods/layout';
import { unique } from '../../text/collections';
import { lazy } from '../../text/memo';
import { isWithin, joinPath, nameOf, parentOf } from '../../text/paths';
import type { SourceFile } from '../../text/sourceFile';
import { mayBeModFile } from './exclusions';

/** The files as one search for mods sees them. */
export class SearchedFiles implements ProjectFiles {
  readonly paths: readonly string[];
  /** The folders outside the scanned ones from which a project has brought files in. */
  readonly outerFolders = new Set<string>();
  private readonly pathsByLowerCase = lazy(() => new Map(this.paths.map((path) => [path.toLowerCase(), path])));

  constructor(
    private readonly scannedFolders: readonly string[],
    private readonly modFilesBelow: (folder: string) => readonly string[],
    private readonly db: Database,
  ) {
    this.paths = unique(scannedFolders.flatMap((folder) => modFilesBelow(folder))).sort();
  }

  read(path: string): SourceFile | undefined {
    return this.db.read(path);
  }

  namesIn(folder: string): readonly string[] {
    const names = this.db.list(folder).map(({ name }) => name);
    return names.sort();
  }

  find(path: string): string | undefined {
    if (this.isScanned(path) && mayBeModFile(path)) return this.pathsByLowerCase().get(path.toLowerCase());
    const folder = parentOf(path);
    const wanted = nameOf(path).toLowerCase();
    const found = this.namesIn(folder).find((name) => name.toLowerCase() === wanted);
    return found === undefined ? undefined : joinPath(folder, found);
  }

  filesBelow(folder: string): readonly string[] {
    if (this.isScanned(folder)) {
      const lowerFolder = folder.toLowerCase();
      return this.paths.filter((path) => isWithin(lowerFolder, path.toLowerCase()));
    }
    if (this.db.isShared(folder)) return [];
    this.outerFolders.add(folder);
    return this.modFilesBelow(folder);
  }

  private isScanned(path: string): boolean {
    return this.scannedFolders.some((folder) => isWithin(folder, path));
  }
}
