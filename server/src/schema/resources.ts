// The files of a mod that are only looked at, such as images and sounds.

import type { Database } from '../db/database';
import { hasExtension, joinPath } from '../text/paths';
import type { Size } from './schema';

const MAX_FOLDER_DEPTH = 12;
const MAX_FILES = 20_000;

/** Ignores letter case, as the games do. No step leads out of `folder`. */
export function findFile(db: Database, folder: string, relative: string): string | undefined {
  const [step, ...rest] = relative
    .toLowerCase()
    .split(/[\\/]/)
    .filter((it) => it !== '' && it !== '.');
  for (const { name, isFolder } of db.list(folder)) {
    if (name.toLowerCase() !== step || isFolder !== rest.length > 0) continue;
    const found = isFolder ? findFile(db, joinPath(folder, name), rest.join('/')) : joinPath(folder, name);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** As paths from `folder`. */
export function filesBelow(db: Database, folder: string, extensions: readonly string[]): string[] {
  const files: string[] = [];
  const walk = (steps: readonly string[]): void => {
    for (const { name, isFolder } of db.list(steps.length > 0 ? joinPath(folder, ...steps) : folder)) {
      if (name.startsWith('.') || files.length >= MAX_FILES) continue;
      if (isFolder && steps.length < MAX_FOLDER_DEPTH) walk([...steps, name]);
      else if (extensions.some((it) => hasExtension(name, it))) files.push([...steps, name].join('/'));
    }
  };
  walk([]);
  return files;
}

const PNG_SIGNATURE = 0x89504e47;

export function pngSizeOf(db: Database, path: string): Size | undefined {
  const head = db.readHead(path, 24);
  if (!head || head.length < 24) return undefined;
  const view = new DataView(head.buffer, head.byteOffset);
  return view.getUint32(0) === PNG_SIGNATURE ? { width: view.getUint32(16), height: view.getUint32(20) } : undefined;
}
