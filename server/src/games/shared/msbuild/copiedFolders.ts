import { isWithin, parentOf, pathFrom } from '../../../text/paths';
import type { Mount } from '../../../mods/layout';
import type { Build } from './build';
import type { Glob } from './glob';
import type { Item } from './items';

/** Finds the folders whose files a project copies to its output, and where in the output each goes. */
export function copiedFolders(build: Build): Mount[] {
  const items = build.itemsOf('content', 'none');
  const mounts: Mount[] = [];
  for (const item of items) {
    if (!isCopied(item)) continue;
    const exclude = [...item.exclude, ...removedAfter(item, items)];
    for (const glob of item.include) {
      const folder = glob.hasWildcard ? glob.base : parentOf(glob.base);
      mounts.push({ folder, target: targetOf(item, glob, folder, build), include: glob, exclude });
    }
  }
  return mounts;
}

/**
 * `CopyToOutputDirectory` decides. Source: Microsoft's documentation, "Common MSBuild project items".
 * By our own heuristic a `Content` item without it counts too, as a build script often copies those.
 */
function isCopied({ type, metadata }: Item): boolean {
  const copyMode = metadata.get('copytooutputdirectory');
  if (copyMode === undefined) return type === 'content';
  return copyMode.toLowerCase() !== 'never';
}

/** The patterns that later lines are sure to remove from an item's list. */
function removedAfter(item: Item, items: readonly Item[]): Glob[] {
  const laterItems = items.slice(items.indexOf(item) + 1);
  const removals = laterItems.filter((later) => later.type === item.type && later.isCertain);
  return removals.flatMap((removal) => removal.remove);
}

/**
 * The folder of the output that an item's files go to.
 * Source for `Link` and `LinkBase`: Microsoft's documentation, "Common MSBuild item metadata".
 */
function targetOf({ metadata }: Item, glob: Glob, folder: string, build: Build): string {
  const link = metadata.get('targetpath') ?? metadata.get('link');
  if (link !== undefined) {
    // What follows the folder is the file's name, or stands for it: `%(RecursiveDir)%(Filename)%(Extension)`.
    const [fixedStart = ''] = link.split('%(');
    return joinSegments(segmentsOf(fixedStart).slice(0, -1));
  }
  if (isWithin(build.folder, glob.base)) return pathFrom(build.folder, folder);
  return joinSegments(segmentsOf(metadata.get('linkbase') ?? ''));
}

function segmentsOf(path: string): string[] {
  return path.split(/[\\/]/);
}

function joinSegments(segments: readonly string[]): string {
  return segments.filter((segment) => segment !== '' && segment !== '.').join('/');
}
