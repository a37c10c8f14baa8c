// The files that git tracks, read from `.git/index` (gitformat-index). Git itself may not be installed.

import type { Database } from '../../db/database';
import { joinPath } from '../../text/paths';

/** Enough for a quarter of a million files. */
const MAX_INDEX_BYTES = 2 ** 25;
const SIGNATURE = 0x44495243;
const HEADER_BYTES = 12;
/** Times, sizes and a SHA-1 stand before the flags of an entry. */
const FLAGS_OFFSET = 60;
const HAS_MORE_FLAGS = 0x4000;

/** The tracked files and the folders that they lie in, relative to the repository and in lower case. */
export function trackedPathsIn(repository: string, db: Database): ReadonlySet<string> {
  const bytes = db.readHead(joinPath(repository, '.git/index'), MAX_INDEX_BYTES);
  const tracked = new Set<string>();
  for (const file of bytes ? pathsIn(bytes) : []) {
    const path = file.toLowerCase();
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) tracked.add(path.slice(0, end));
  }
  return tracked;
}

/** None for version 4, which git writes only on request. A damaged index gives those before the damage. */
function* pathsIn(bytes: Uint8Array): Generator<string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER_BYTES || view.getUint32(0) !== SIGNATURE || view.getUint32(4) > 3) return;

  const decoder = new TextDecoder();
  let start = HEADER_BYTES;
  for (let left = view.getUint32(8); left > 0 && start + FLAGS_OFFSET + 2 < bytes.length; left--) {
    const flagBytes = view.getUint16(start + FLAGS_OFFSET) & HAS_MORE_FLAGS ? 4 : 2;
    const pathStart = start + FLAGS_OFFSET + flagBytes;
    const pathEnd = bytes.indexOf(0, pathStart);
    if (pathEnd < 0) return;
    yield decoder.decode(bytes.subarray(pathStart, pathEnd));
    // One to eight zeros fill each entry up to a multiple of eight bytes.
    start += Math.ceil((pathEnd + 1 - start) / 8) * 8;
  }
}
