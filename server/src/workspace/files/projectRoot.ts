import type { Database } from '../../db/database';
import { ancestorsOf, hasExtension, joinPath, parentOf } from '../../text/paths';

/** The folder to scan so that the mod around `start` is seen whole, if anything suggests that there is one. */
export function projectAround(start: string, markers: readonly string[], db: Database): string | undefined {
  const hasProjectFile = (folder: string): boolean => db.list(folder).some(({ name }) => hasExtension(name, '.csproj'));
  const isMarked = (folder: string): boolean =>
    hasProjectFile(folder) || markers.some((marker) => exists(folder, marker, db));

  const candidates = foldersUpToRepository(start, db).filter((folder) => !db.isShared(folder));
  const nearest = candidates.find(isMarked);
  if (nearest === undefined || hasProjectFile(nearest)) return nearest;
  const parent = parentOf(nearest);
  return candidates.includes(parent) && isMarked(parent) ? parent : nearest;
}

/** Outside a repository, the way goes up to the top of the disk. */
function foldersUpToRepository(start: string, db: Database): string[] {
  const folders = [start, ...ancestorsOf(start)];
  const repository = folders.findIndex((folder) => db.kindOf(joinPath(folder, '.git')));
  return repository < 0 ? folders : folders.slice(0, repository + 1);
}

/** Ignores letter case, as the systems do that most mods are written on. */
function exists(folder: string, relativePath: string, db: Database): boolean {
  const [first, ...rest] = relativePath.split('/');
  const entry = db.list(folder).find(({ name }) => name.toLowerCase() === first);
  if (!entry) return false;
  return rest.length === 0 || exists(joinPath(folder, entry.name), rest.join('/'), db);
}
