import { ancestorsOf, hasExtension, joinPath, parentOf } from '../../text/paths';
import type { FileSystem } from './fileSystem';

/** The folder to scan so that the mod around `folder` is seen whole, if anything suggests that there is one. */
export function projectAround(folder: string, markers: readonly string[], disk: FileSystem): string | undefined {
  const folders = [folder, ...ancestorsOf(folder)];
  const repository = folders.findIndex((it) => disk.kindOf(joinPath(it, '.git')));
  const inReach = (repository < 0 ? folders : folders.slice(0, repository + 1)).filter((it) => !disk.isShared(it));

  const hasProjectFile = (it: string): boolean => disk.list(it).some(({ name }) => hasExtension(name, '.csproj'));
  const isMarked = (it: string): boolean => hasProjectFile(it) || markers.some((marker) => exists(it, marker, disk));
  const nearest = inReach.find(isMarked);
  if (nearest === undefined || hasProjectFile(nearest)) return nearest;
  const parent = parentOf(nearest);
  return inReach.includes(parent) && isMarked(parent) ? parent : nearest;
}

/** In any letter case, as on the systems that most mods are written on. */
function exists(folder: string, relativePath: string, disk: FileSystem): boolean {
  const [first, ...rest] = relativePath.split('/');
  const entry = disk.list(folder).find(({ name }) => name.toLowerCase() === first);
  return entry !== undefined && (rest.length === 0 || exists(joinPath(folder, entry.name), rest.join('/'), disk));
}
