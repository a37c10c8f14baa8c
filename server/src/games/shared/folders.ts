import { ancestorsOf, hasExtension, parentOf } from '../../text/paths';
import type { ProjectFiles } from '../layout';

/** The files with a name, in any letter case, by their folder. */
export function filesNamed(paths: readonly string[], name: string): Map<string, string> {
  const ending = `/${name}`;
  const found = paths.filter((path) => hasExtension(path, ending));
  return new Map(found.map((path) => [parentOf(path), path]));
}

/** Gives each file to the nearest of some folders above it. Files under none of them are left out. */
export function filesByNearestFolder(paths: readonly string[], folders: Iterable<string>): Map<string, string[]> {
  const files = new Map([...folders].map((folder): [string, string[]] => [folder, []]));
  if (files.size === 0) return files;

  const owners = new Map<string, string[] | undefined>(files);
  for (const path of paths) {
    const parent = parentOf(path);
    if (!owners.has(parent)) owners.set(parent, files.get(ancestorsOf(parent).find((it) => files.has(it)) ?? ''));
    owners.get(parent)?.push(path);
  }
  return files;
}

/** Whether a built assembly lies directly in a folder. */
export function hasDll(folder: string, project: ProjectFiles): boolean {
  return project.namesIn(folder).some((name) => hasExtension(name, '.dll'));
}
