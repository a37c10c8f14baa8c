import type { Database } from '../../db/database';
import { joinPath } from '../../text/paths';
import { Exclusions, mayBeModFile } from './exclusions';

/** The files in and below a folder that may be part of a mod, sorted. */
export function modFilesBelow(root: string, db: Database): string[] {
  const exclusions = new Exclusions(root, db);
  const found = new Set<string>();

  function walk(folder: string, linksFollowed: readonly string[]): void {
    const entries = db.list(folder);
    exclusions.noteListing(folder, entries);
    for (const { name, isFolder, target } of entries) {
      const path = joinPath(folder, name);
      const isCandidate = isFolder || mayBeModFile(path);
      if (!isCandidate || exclusions.skips(path, isFolder)) continue;
      if (!isFolder) found.add(path);
      else if (target === undefined) walk(path, linksFollowed);
      else if (!linksFollowed.includes(target)) walk(path, [...linksFollowed, target]);
    }
  }
  walk(root, []);

  for (const path of db.newFiles()) {
    if (mayBeModFile(path) && exclusions.reaches(path, false)) found.add(path);
  }
  return [...found].sort();
}
