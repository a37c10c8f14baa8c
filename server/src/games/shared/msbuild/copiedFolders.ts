import { isWithin, parentOf, pathFrom } from '../../../text/paths';
import type { Mount } from '../../layout';
import type { Build, Item } from './build';
import type { Glob } from './glob';

/** The folders whose files a project puts beside its DLL, and where. */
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

/** A build script often copies what the project merely calls its content. */
function isCopied({ type, metadata }: Item): boolean {
  const copying = metadata.get('copytooutputdirectory')?.toLowerCase();
  return copying === undefined ? type === 'content' : copying !== 'never';
}

function removedAfter(item: Item, items: readonly Item[]): Glob[] {
  const later = items.slice(items.indexOf(item) + 1);
  return later.filter(({ type, isCertain }) => type === item.type && isCertain).flatMap(({ remove }) => remove);
}

function targetOf({ metadata }: Item, glob: Glob, folder: string, build: Build): string {
  const link = metadata.get('targetpath') ?? metadata.get('link');
  if (link !== undefined) {
    // What follows the folder is the file's name, or stands for it: `%(RecursiveDir)%(Filename)%(Extension)`.
    const [fixed = ''] = link.split('%(');
    return stepsOf(fixed).slice(0, -1).filter(isName).join('/');
  }
  if (isWithin(build.folder, glob.base)) return pathFrom(build.folder, folder);
  return stepsOf(metadata.get('linkbase') ?? '')
    .filter(isName)
    .join('/');
}

const stepsOf = (path: string): string[] => path.split(/[\\/]/);

const isName = (step: string): boolean => step !== '' && step !== '.';
