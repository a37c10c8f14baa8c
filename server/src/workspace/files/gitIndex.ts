// The files that git tracks, read from its index (gitformat-index). Git itself may not be installed.

import type { Database } from '../../db/database';
import { joinPath, normalizePath, resolvePath } from '../../text/paths';

/** Enough for a quarter of a million files. */
const MAX_INDEX_BYTES = 2 ** 25;
const MAX_GIT_FILE_BYTES = 4096;
const SIGNATURE = 0x44495243;
const VERSIONS = [2, 3, 4];
const HEADER_BYTES = 12;
/** Times, sizes and a SHA-1 stand before the flags of an entry. */
const FLAGS_OFFSET = 60;
const HAS_MORE_FLAGS = 0x4000;

/** The tracked files and the folders that they lie in, relative to the repository and in lower case. */
export function trackedPathsIn(repository: string, db: Database): ReadonlySet<string> {
  const tracked = new Set<string>();
  const bytes = db.readHead(joinPath(gitDirectoryOf(repository, db), 'index'), MAX_INDEX_BYTES);
  if (!bytes) return tracked;
  for (const file of pathsIn(bytes)) {
    const path = file.toLowerCase();
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) tracked.add(path.slice(0, end));
  }
  return tracked;
}

/** In a linked worktree or a submodule, `.git` is a file that names the git directory (gitrepository-layout). */
function gitDirectoryOf(repository: string, db: Database): string {
  const dotGit = joinPath(repository, '.git');
  const content = new TextDecoder().decode(db.readHead(dotGit, MAX_GIT_FILE_BYTES));
  const target = /^gitdir: (.+)/.exec(content)?.[1];
  if (target === undefined) return dotGit;
  const isAbsolute = /^([a-z]:|[\\/])/i.test(target);
  return isAbsolute ? normalizePath(target) : resolvePath(repository, target);
}

/** The paths of an index's entries. A damaged index gives those before the damage, and an unknown version none. */
function* pathsIn(bytes: Uint8Array): Generator<string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER_BYTES || view.getUint32(0) !== SIGNATURE) return;
  const version = view.getUint32(4);
  if (!VERSIONS.includes(version)) return;

  const decoder = new TextDecoder();
  let path: Uint8Array = new Uint8Array();
  let start = HEADER_BYTES;
  for (let left = view.getUint32(8); left > 0 && start + FLAGS_OFFSET + 2 < bytes.length; left--) {
    const flagBytes = view.getUint16(start + FLAGS_OFFSET) & HAS_MORE_FLAGS ? 4 : 2;
    const pathStart = start + FLAGS_OFFSET + flagBytes;
    const entry = version === 4 ? readCompressedPath(bytes, pathStart, path) : readPaddedPath(bytes, pathStart, start);
    if (!entry) return;
    path = entry.path;
    start = entry.end;
    yield decoder.decode(path);
  }
}

interface IndexEntry {
  readonly path: Uint8Array;
  /** The offset at which the next entry starts. */
  readonly end: number;
}

/** Versions 2 and 3 store the whole path. One to eight zeros fill the entry up to a multiple of eight bytes. */
function readPaddedPath(bytes: Uint8Array, pathStart: number, entryStart: number): IndexEntry | undefined {
  const pathEnd = bytes.indexOf(0, pathStart);
  if (pathEnd < 0) return undefined;
  const entryLength = Math.ceil((pathEnd + 1 - entryStart) / 8) * 8;
  return { path: bytes.subarray(pathStart, pathEnd), end: entryStart + entryLength };
}

/** Version 4 stores how many bytes to drop from the end of the previous path, then what to append, then one zero. */
function readCompressedPath(bytes: Uint8Array, pathStart: number, previous: Uint8Array): IndexEntry | undefined {
  const dropped = readVarint(bytes, pathStart);
  if (!dropped || dropped.value > previous.length) return undefined;
  const suffixEnd = bytes.indexOf(0, dropped.end);
  if (suffixEnd < 0) return undefined;
  const prefix = previous.subarray(0, previous.length - dropped.value);
  const suffix = bytes.subarray(dropped.end, suffixEnd);
  const path = new Uint8Array(prefix.length + suffix.length);
  path.set(prefix);
  path.set(suffix, prefix.length);
  return { path, end: suffixEnd + 1 };
}

/** Git writes seven bits a byte, the highest first. A byte's top bit says that another follows, and adds one. */
function readVarint(bytes: Uint8Array, start: number): { value: number; end: number } | undefined {
  let value = 0;
  let end = start;
  for (const byte of bytes.subarray(start)) {
    end++;
    value += byte & 0x7f;
    if (byte < 0x80) return { value, end };
    value = (value + 1) * 0x80;
  }
  return undefined;
}
