import { ancestorsOf, hasExtension, parentOf } from '../../text/paths';
import type { ProjectFiles } from '../../mods/layout';

/** Finds the files that have a name, in any letter case, and maps each one's folder to its path. */
export function filesNamed(paths: readonly string[], name: string): Map<string, string> {
  const ending = `/${name}`;
  const found = paths.filter((path) => hasExtension(path, ending));
  return new Map(found.map((path) => [parentOf(path), path]));
}

/** Gives each file to the nearest of some folders above it. Files under none of them are left out. */
export function filesByNearestFolder(paths: readonly string[], folders: Iterable<string>): Map<string, string[]> {
  const filesByFolder = new Map<string, string[]>();
  for (const folder of folders) filesByFolder.set(folder, []);
  if (filesByFolder.size === 0) return filesByFolder;

  function nearestListFor(parent: string): string[] | undefined {
    const nearest = ancestorsOf(parent).find((ancestor) => filesByFolder.has(ancestor));
    return filesByFolder.get(nearest ?? '');
  }

  // Many files share a parent, so the way up from each parent is walked only once.
  const listByParent = new Map<string, string[] | undefined>(filesByFolder);
  for (const path of paths) {
    const parent = parentOf(path);
    if (!listByParent.has(parent)) listByParent.set(parent, nearestListFor(parent));
    listByParent.get(parent)?.push(path);
  }
  return filesByFolder;
}

/** Whether a built assembly lies directly in a folder. */
export function hasDll(folder: string, project: ProjectFiles): boolean {
  return project.namesIn(folder).some((name) => hasExtension(name, '.dll'));
}
