import { randomBytes } from 'node:crypto';
import { chmodSync, mkdirSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { EditRefusedError } from '../text/edit';
import { listed } from '../text/wording';
import { attempt, causeOf } from './disk';
import { withoutInterruption } from './interrupts';
import { retrying } from './retry';

export interface Write {
  readonly path: string;
  /** Undefined to delete the file. */
  readonly bytes: Buffer | undefined;
  /** Undefined for a new file. */
  readonly original: Buffer | undefined;
}

export const cannotWrite = (path: string, error: unknown, outcome = 'Nothing was changed.'): EditRefusedError =>
  new EditRefusedError(`${path} cannot be written: ${causeOf(error)}. ${outcome}`);

/** Makes all of the writes or none, and never leaves a file half written. */
export function writeAll(writes: readonly Write[]): void {
  withoutInterruption(() => new Transaction().run(writes));
}

/** A write, with the file beside its target that holds the new bytes, or that a deleted file is moved to. */
interface StagedWrite extends Write {
  readonly temporary: string;
}

class Transaction {
  private readonly temporaries = new Set<string>();
  private readonly newFolders: string[] = [];
  private readonly done: StagedWrite[] = [];

  run(writes: readonly Write[]): void {
    let current = '';
    try {
      // A full disk or a locked folder shows here, before any file has changed.
      const staged: StagedWrite[] = [];
      for (const write of writes) {
        current = write.path;
        staged.push(this.stage(write));
      }
      for (const write of staged) {
        current = write.path;
        this.commit(write);
      }
    } catch (error) {
      throw cannotWrite(current, error, this.rollBack());
    }
    this.removeTemporaries();
  }

  private stage(write: Write): StagedWrite {
    const { path, bytes } = write;
    const temporary = `${path}.${randomBytes(4).toString('hex')}.tmp`;
    this.temporaries.add(temporary);
    if (bytes) {
      this.makeFolder(dirname(path));
      const mode = statSync(path, { throwIfNoEntry: false })?.mode;
      retrying(() => writeFileSync(temporary, bytes, { mode }));
      // The umask may have taken permissions away. Some file systems have none to set.
      if (mode !== undefined) attempt(() => chmodSync(temporary, mode));
    }
    return { ...write, temporary };
  }

  private makeFolder(folder: string): void {
    if (statSync(folder, { throwIfNoEntry: false }) || dirname(folder) === folder) return;
    this.makeFolder(dirname(folder));
    mkdirSync(folder);
    this.newFolders.push(folder);
  }

  private commit(write: StagedWrite): void {
    const { path, bytes, temporary } = write;
    if (bytes) retrying(() => renameSync(temporary, path));
    else retrying(() => renameSync(path, temporary));
    this.done.push(write);
  }

  /** Undoes as much as it can, and says how things stand. */
  private rollBack(): string {
    const stuck: string[] = [];
    for (const write of this.done.toReversed()) {
      const note = this.undo(write);
      if (note !== undefined) stuck.push(note);
    }
    this.removeTemporaries();
    for (const folder of this.newFolders.toReversed()) attempt(() => rmdirSync(folder));
    if (stuck.length === 0) return 'Nothing was changed.';
    return `These files are changed and could not be put back: ${listed(stuck)}.`;
  }

  /** Puts a file back as it was. If that fails, returns the words that name it in the message. */
  private undo(write: StagedWrite): string | undefined {
    const { path, original } = write;
    let backup: string | undefined;
    try {
      if (original) {
        const source = this.backupOf(write);
        backup = source;
        retrying(() => renameSync(source, path));
      } else {
        retrying(() => rmSync(path));
      }
      return undefined;
    } catch {
      if (backup === undefined) return path;
      this.temporaries.delete(backup);
      return `${path} (its old text is in ${backup})`;
    }
  }

  /** A file that holds the original bytes. A deleted file has been moved to one, and a changed one needs a new one. */
  private backupOf({ path, bytes, original, temporary }: StagedWrite): string {
    if (!bytes) return temporary;
    return this.stage({ path, bytes: original, original: bytes }).temporary;
  }

  private removeTemporaries(): void {
    for (const path of this.temporaries) attempt(() => retrying(() => rmSync(path, { force: true })));
  }
}
