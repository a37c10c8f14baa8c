// The image files that a map names for its tile sheets. Both formats have them before their tiles.

import type { Database } from '../../../db/database';
import { hasExtension } from '../../../text/paths';

/** Most maps have few tile properties, so a short read is tried first. */
const HEAD_SIZES = [2 ** 14, 2 ** 18, 2 ** 22];

/** As written in the map. A damaged map gives those before the damage. */
export function imageSourcesOf(path: string, db: Database): string[] {
  let sources: string[] = [];
  for (const size of HEAD_SIZES) {
    const bytes = db.readHead(path, size) ?? new Uint8Array();
    sources = [];
    const isComplete = hasExtension(path, '.tbin') ? readTbin(bytes, sources) : readTmx(bytes, sources);
    if (isComplete || bytes.length < size) break;
  }
  return sources;
}

/** Says whether it got to the first layer. */
function readTmx(bytes: Uint8Array, sources: string[]): boolean {
  const layerStart = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf('<layer');
  const head = new TextDecoder().decode(layerStart < 0 ? bytes : bytes.subarray(0, layerStart));
  for (const [, , source = ''] of head.matchAll(/\bsource\s*=\s*(["'])(.*?)\1/g)) {
    sources.push(source.replaceAll('&amp;', '&').replaceAll('&apos;', "'"));
  }
  return layerStart >= 0;
}

const SIGNATURE_BYTES = 'tBIN10'.length;
/** The sheet's size, a tile's size, the margin and the spacing, as pairs of integers. */
const GEOMETRY_BYTES = 32;
/** By the type of a property: a boolean, an integer and a float. Any other is a string. */
const VALUE_BYTES = [1, 4, 4];

/** Says whether it got past the last tile sheet. The format is that of the xTile library, which the game uses. */
function readTbin(bytes: Uint8Array, sources: string[]): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = SIGNATURE_BYTES;

  function skip(count: number): number {
    offset += count;
    return offset - count;
  }
  const readCount = (): number => view.getUint32(skip(4), true);
  const skipString = (): number => skip(readCount());
  function skipProperties(): void {
    for (let left = readCount(); left > 0; left--) {
      skipString();
      const valueBytes = VALUE_BYTES[view.getUint8(skip(1))];
      if (valueBytes === undefined) skipString();
      else skip(valueBytes);
    }
  }
  function skipIdAndDescription(): void {
    skipString();
    skipString();
  }

  try {
    skipIdAndDescription();
    skipProperties();
    for (let left = readCount(); left > 0; left--) {
      skipIdAndDescription();
      const start = skipString();
      sources.push(new TextDecoder().decode(bytes.subarray(start, offset)));
      skip(GEOMETRY_BYTES);
      skipProperties();
    }
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}
