// What Modlang last wrote to a flat file, so that it can tell its own work from a translator's.

import { parse, type ParseError } from 'jsonc-parser';
import { EditRefusedError } from '../../../text/edit';
import { joinPath, nameOf, parentOf } from '../../../text/paths';
import type { SourceFile } from '../../../text/sourceFile';

const VERSION = 1;

export interface BuildRecord {
  /** The fingerprint of each key's text, in the order of the file. */
  readonly entries: ReadonlyMap<string, string>;
  /** A fingerprint for each comment that the flat file had when its source was made from it. */
  readonly comments: readonly string[];
}

/** A record as it is on disk, where anyone may have changed it. */
interface StoredRecord {
  readonly version?: unknown;
  readonly entries?: unknown;
  readonly comments?: unknown;
}

export const recordPathFor = (source: string): string => joinPath(parentOf(source), '.built', nameOf(source));

export function writeRecord({ entries, comments }: BuildRecord): string {
  return `${JSON.stringify({ version: VERSION, comments, entries: Object.fromEntries(entries) }, undefined, 2)}\n`;
}

/** A missing or damaged record is no record: every difference then counts as made by hand. */
export function readRecord(file: SourceFile | undefined): BuildRecord | undefined {
  if (!file) return undefined;
  const errors: ParseError[] = [];
  const stored = parse(file.text, errors) as StoredRecord | undefined;
  if (!stored || errors.length > 0) return undefined;
  if (typeof stored.version === 'number' && stored.version > VERSION) {
    throw new EditRefusedError(
      `.built/${nameOf(file.path)} was written by a newer Modlang. Update Modlang to build this file.`,
    );
  }
  if (typeof stored.entries !== 'object' || stored.entries === null) return undefined;
  if (!Array.isArray(stored.comments)) return undefined;
  return {
    entries: new Map(Object.entries(stored.entries).map(([key, fingerprint]) => [key, String(fingerprint)])),
    comments: stored.comments.map(String),
  };
}
