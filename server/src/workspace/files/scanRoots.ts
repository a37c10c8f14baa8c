import type { Database } from '../../db/database';
import { isWithin, parentOf } from '../../text/paths';
import { Exclusions } from './exclusions';
import { projectAround } from './projectRoot';

/** The folders to scan so that the mods in and around the user's folders and files are seen whole. */
export function foldersToScan(roots: readonly string[], markers: readonly string[], db: Database): string[] {
  const folders: string[] = [];
  const isReached = (folder: string, from: string): boolean => new Exclusions(from, db).reaches(folder, true);

  const outermostFirst = roots.toSorted((a, b) => a.length - b.length);
  for (const root of outermostFirst) {
    if (db.kindOf(root) === 'folder') {
      if (folders.some((scanned) => isReached(root, scanned))) continue;
      const project = projectAround(root, markers, db) ?? root;
      // A folder that its project skips is still scanned when it is asked for by name.
      folders.push(isReached(root, project) ? project : root);
    } else if (!folders.some((scanned) => isWithin(scanned, root))) {
      const project = projectAround(parentOf(root), markers, db);
      if (project !== undefined) folders.push(project);
    }
  }
  return folders;
}
