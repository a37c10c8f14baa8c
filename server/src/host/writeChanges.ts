import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { applyEdits, type FileChange, Refusal } from '../text/edit';
import { isWithin, normalizePath } from '../text/paths';
import { PLAIN_UTF8, type SourceFile } from '../text/sourceFile';
import type { Workspace } from '../workspace/workspace';
import { causeOf } from './disk';
import { decode, encode } from './encoding';

interface Write {
  readonly path: string;
  readonly bytes: Buffer;
  readonly original: Buffer | undefined;
}

/** Makes all of the changes or none, and never leaves a file half written. They were worked out on `workspace`. */
export function writeChanges(
  changes: readonly FileChange[],
  workspace: Pick<Workspace, 'read' | 'scannedFolders'>,
): void {
  // A mod from a stranger may hold a link to any file of the user's.
  const folders = workspace.scannedFolders.map(realPlaceOf);
  const stray = changes.find(({ path }) => !folders.some((folder) => isWithin(folder, realPlaceOf(path))));
  if (stray) throw new Refusal(`${stray.path} leads outside the project. Nothing was changed.`);
  const undo: (() => void)[] = [];
  let current = '';
  try {
    const writes = changes.map((change) => prepare(change, workspace.read((current = change.path))));
    for (const { path, bytes, original } of writes) {
      const newFolder = mkdirSync(dirname((current = path)), { recursive: true });
      if (newFolder !== undefined) undo.push(() => rmSync(newFolder, { recursive: true }));
      replaceFile(path, bytes);
      undo.push(() => (original ? replaceFile(path, original) : rmSync(path)));
    }
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error instanceof Refusal
      ? error
      : new Refusal(`${current} cannot be written: ${causeOf(error)}. Nothing was changed.`);
  }
}

/** Where a path leads, even if its last parts do not exist yet. */
function realPlaceOf(path: string): string {
  const isKnown = existsSync(path) || dirname(path) === path;
  return normalizePath(isKnown ? realpathSync(path) : join(realPlaceOf(dirname(path)), basename(path)));
}

function prepare(change: FileChange, basis: SourceFile | undefined): Write {
  if (change.kind === 'rename') throw new Refusal(`Rename ${change.path} in the editor.`);
  if (change.kind === 'create') {
    if (existsSync(change.path)) throw new Refusal(`${change.path} exists already. Nothing was changed.`);
    return { path: change.path, bytes: encode(change.text, change.encoding ?? PLAIN_UTF8), original: undefined };
  }
  // Writing through a link keeps the link.
  const path = realpathSync(change.path);
  accessSync(path, constants.W_OK);
  const original = readFileSync(path);
  const { text, encoding } = decode(original);
  if (text !== basis?.text) throw new Refusal(`${change.path} has unsaved or newer changes. Nothing was changed.`);
  return { path, bytes: encode(applyEdits(text, change.edits), encoding), original };
}

function replaceFile(path: string, bytes: Buffer): void {
  const temporary = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, bytes, { mode: statSync(path, { throwIfNoEntry: false })?.mode });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
