// Converts between where a file lies on the disk and where the game finds it in the built mod, its "packed path". A
// mount is a folder that the build copies into the mod.

import { isWithin, joinPath, pathFrom } from '../../text/paths';
import type { ModLayout, Mount } from '../../mods/layout';

type MountedLayout = Pick<ModLayout, 'root' | 'mounts'>;

interface FileSource {
  readonly folder: string;
  readonly relative: string;
}

/** Mounts a whole folder at the root of the built mod. */
export const mountOf = (folder: string): Mount => ({ folder, target: '' });

export function isTakenBy({ folder, include, exclude = [] }: Mount, path: string): boolean {
  if (!isWithin(folder, path) || include?.matches(path) === false) return false;
  return !exclude.some((pattern) => pattern.matches(path));
}

function mountsOf({ root, mounts }: MountedLayout): readonly Mount[] {
  return mounts ?? [mountOf(root)];
}

/** A file's path in the built mod, such as `assets/orchard/lang/en.json`. Empty if it is not there. */
export function packedPathOf(layout: MountedLayout, path: string): string {
  const mount = mountsOf(layout).find((candidate) => isTakenBy(candidate, path));
  if (!mount) return '';
  const relative = pathFrom(mount.folder, path);
  if (mount.target === '') return relative;
  return joinPath(mount.target, relative);
}

/** Lists each folder from which a packed path may come, with the path that the file would have below that folder. */
export function sourcesOf(layout: MountedLayout, packedPath: string): FileSource[] {
  const sources: FileSource[] = [];
  for (const { folder, target } of mountsOf(layout)) {
    if (target === '') {
      sources.push({ folder, relative: packedPath });
    } else if (isWithin(target.toLowerCase(), packedPath.toLowerCase())) {
      sources.push({ folder, relative: pathFrom(target, packedPath) });
    }
  }
  return sources;
}

/** Where a path of the built mod may lie on the disk. */
export function diskPathsOf(layout: MountedLayout, packedPath: string): string[] {
  return sourcesOf(layout, packedPath).map(({ folder, relative }) => joinPath(folder, relative));
}
