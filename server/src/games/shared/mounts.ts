// Between where a file lies on the disk and where the game finds it in the built mod.

import { isWithin, joinPath, pathFrom } from '../../text/paths';
import type { ModLayout, Mount } from '../layout';

type Placed = Pick<ModLayout, 'root' | 'mounts'>;

/** A folder that goes into the mod as a whole. */
export const mountOf = (folder: string): Mount => ({ folder, target: '' });

export function isTakenBy({ folder, include, exclude = [] }: Mount, path: string): boolean {
  if (!isWithin(folder, path) || include?.matches(path) === false) return false;
  return !exclude.some((pattern) => pattern.matches(path));
}

const mountsOf = ({ root, mounts }: Placed): readonly Mount[] => mounts ?? [mountOf(root)];

/** A file's path in the built mod, such as `assets/orchard/lang/en.json`. Empty if it is not there. */
export function packedPathOf(layout: Placed, path: string): string {
  const mount = mountsOf(layout).find((candidate) => isTakenBy(candidate, path));
  if (!mount) return '';
  const relative = pathFrom(mount.folder, path);
  return mount.target === '' ? relative : joinPath(mount.target, relative);
}

/** Each folder from which a path of the built mod may come, with the rest of the way. */
export function sourcesOf(layout: Placed, packedPath: string): { folder: string; relative: string }[] {
  return mountsOf(layout)
    .filter(({ target }) => target === '' || isWithin(target.toLowerCase(), packedPath.toLowerCase()))
    .map(({ folder, target }) => ({ folder, relative: target === '' ? packedPath : pathFrom(target, packedPath) }));
}

/** Where a path of the built mod may lie on the disk. */
export function diskPathsOf(layout: Placed, packedPath: string): string[] {
  return sourcesOf(layout, packedPath).map(({ folder, relative }) => joinPath(folder, relative));
}
