// What Modlang last wrote to a flat file, so that it can tell its own work from a translator's.

import { parse } from 'jsonc-parser';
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

export const recordPathFor = (source: string): string => joinPath(parentOf(source), '.built', nameOf(source));

export function writeRecord({ entries, comments }: BuildRecord): string {
  return `${JSON.stringify({ version: VERSION, comments, entries: Object.fromEntries(entries) }, undefined, 2)}\n`;
}

/** A missing or damaged record is no record: every difference then counts as made by hand. */
export function readRecord(file: SourceFile | undefined): BuildRecord | undefined {
  const errors: Parameters<typeof parse>[1] = [];
  const stored = parse(file?.text ?? '', errors) as
    { version?: unknown; entries?: unknown; comments?: unknown } | undefined;
  if (!file || !stored || errors.length > 0) return undefined;
  if (typeof stored.version === 'number' && stored.version > VERSION) {
    throw new EditRefusedError(
      `.built/${nameOf(file.path)} was written by a newer Modlang. Update Modlang to build this file.`,
    );
  }
  if (typeof stored.entries !== 'object' || stored.entries === null || !Array.isArray(stored.comments))
    return undefined;
  return {
    entries: new Map(Object.entries(stored.entries).map(([key, fingerprint]) => [key, String(fingerprint)])),
    comments: stored.comments.map(String),
  };
}
