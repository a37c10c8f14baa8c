import { closeSync, type Dirent, openSync, readdirSync, readSync, realpathSync, type Stats, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { isWithin, joinPath, normalizePath, parentOf } from '../text/paths';
import { PLAIN_UTF8, type SourceFile } from '../text/sourceFile';
import type { FileSystem, FolderEntry } from '../workspace/files/fileSystem';
import { decode } from './encoding';

const MAX_FILE_MB = 32;

const CAUSES = new Map(
  Object.entries({
    EACCES: 'access is denied',
    EPERM: 'access is denied',
    EBUSY: 'another program has locked it',
    ENOSPC: 'the disk is full',
    EROFS: 'the disk is read-only',
  }),
);

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES.get(code) ?? message;
}

/** Files come and go, and links break, between any two calls. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const statOf = (path: string): Stats | undefined => attempt(() => statSync(path, { throwIfNoEntry: false }));
const realPathOf = (path: string): string => normalizePath(attempt(() => realpathSync(path)) ?? path);

function entryOf(folder: string, entry: Dirent): FolderEntry | undefined {
  const { name } = entry;
  if (!entry.isSymbolicLink()) return { name, isFolder: entry.isDirectory() };
  const path = joinPath(folder, name);
  if (!statOf(path)?.isDirectory()) return { name, isFolder: false };
  const target = realPathOf(path);
  return isWithin(target, realPathOf(folder)) ? undefined : { name, isFolder: true, target };
}

const stampFrom = ({ ino, size, ctimeMs }: Stats): string => `${ino} ${size} ${ctimeMs}`;

const scratch = Buffer.allocUnsafeSlow(2 ** 18);

/** At most `size` of them, in a buffer that the next call may overwrite. */
function readBytes(path: string, size: number): Buffer {
  const buffer = size <= scratch.length ? scratch : Buffer.allocUnsafe(size);
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let read = -1; read !== 0 && length < size; length += read)
      read = readSync(descriptor, buffer, length, size - length, null);
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

function readFile(path: string, { size }: Stats): SourceFile {
  const skipped = (unreadable: string): SourceFile => ({ path, text: '', encoding: PLAIN_UTF8, unreadable });
  if (size > MAX_FILE_MB * 2 ** 20) return skipped(`it is larger than ${MAX_FILE_MB} MB`);
  try {
    const { text, encoding } = decode(readBytes(path, size));
    return { path, text, encoding };
  } catch (error) {
    return skipped(causeOf(error));
  }
}

export const disk: FileSystem = {
  kindOf(path) {
    const stats = statOf(path);
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  },

  list: (folder) =>
    (attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [])
      .map((it) => entryOf(folder, it))
      .filter((it) => it !== undefined),

  read(path) {
    const stats = statOf(path);
    return stats?.isFile() ? { file: readFile(path, stats), stamp: stampFrom(stats) } : undefined;
  },

  readHead: (path, bytes) =>
    attempt(() => (statOf(path)?.isFile() ? Uint8Array.from(readBytes(path, bytes)) : undefined)),

  stampOf(path) {
    const stats = statOf(path);
    return stats && stampFrom(stats);
  },

  isShared: (folder) =>
    parentOf(folder) === folder || [homedir(), tmpdir()].some((it) => isWithin(folder, normalizePath(it))),
};
