import { dequal } from 'dequal/lite';
import { ancestorsOf, nameOf, parentOf } from '../text/paths';
import { PLAIN_UTF8, type SourceFile } from '../text/sourceFile';
import type { Database } from './database';
import type { FileSystem, FolderEntry } from './fileSystem';
import { InputsByPath } from './inputsByPath';
import { input } from './query';

/** The disk with the editor's buffers over it. It asks the disk once about each path, and again when told of a change. */
export class LiveDatabase implements Database {
  /** Goes up whenever something that was read has changed. */
  revision = 0;

  private readonly buffers = new Map<string, string>();
  /** The stamp that each saved file had when it was read. */
  private readonly stampsAtReading = new Map<string, string | undefined>();
  private readonly newPaths = input<readonly string[]>([]);

  // An equal file keeps its old object, and with that all that was computed from it.
  private readonly saved = new InputsByPath((path) => this.readFromDisk(path), dequal);
  private readonly current = new InputsByPath((path) => this.withBuffer(path), dequal);
  private readonly openStates = new InputsByPath((path) => this.buffers.has(path));
  private readonly listings = new InputsByPath((folder) => this.disk.list(folder), dequal);
  private readonly kinds = new InputsByPath((path) => this.disk.kindOf(path));
  private readonly stamps = new InputsByPath((path) => this.disk.stampOf(path));

  constructor(private readonly disk: FileSystem) {}

  read(path: string): SourceFile | undefined {
    return this.current.get(path);
  }

  readSaved(path: string): SourceFile | undefined {
    return this.saved.get(path);
  }

  readHead(path: string, bytes: number): Uint8Array | undefined {
    const exists = this.stamps.get(path) !== undefined;
    return exists ? this.disk.readHead(path, bytes) : undefined;
  }

  list(folder: string): readonly FolderEntry[] {
    return this.listings.get(folder);
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    return this.kinds.get(path);
  }

  isShared(folder: string): boolean {
    return this.disk.isShared(folder);
  }

  isOpen(path: string): boolean {
    return this.openStates.get(path);
  }

  newFiles(): readonly string[] {
    return this.newPaths.get();
  }

  /** An editor opened or changed a file. */
  setText(path: string, text: string): void {
    const isOpening = !this.buffers.has(path);
    this.buffers.set(path, text);
    this.refresh(this.current, [path]);
    if (!isOpening) return;

    this.revision++;
    this.refresh(this.openStates, [path]);
    // The file may have been made a moment ago, and the watcher's report of it be still on its way.
    this.changedOnDisk(path);
    if (!this.disk.kindOf(path)) this.newPaths.set([...this.newFiles(), path]);
  }

  close(path: string): void {
    this.buffers.delete(path);
    this.revision++;
    this.refresh(this.openStates, [path]);
    this.keepNewFiles((other) => other !== path);
    this.changedOnDisk(path);
  }

  /** A file or folder was created, changed or deleted. A watcher may name a folder for all that is in it. */
  changedOnDisk(changed: string): void {
    // A stamp can miss a second write within the same tick of the clock, so the named file is always read.
    this.refreshFiles([changed]);
    this.refresh(this.stamps, [changed]);
    this.refreshWayTo(changed);

    const isPlainFile = this.disk.kindOf(changed) === 'file' && !this.listings.has(changed);
    if (!isPlainFile) this.refreshAmong((inputs) => inputs.pathsWithin(changed));
    this.keepNewFiles((path) => !this.disk.kindOf(path));
  }

  /** Finds the changes on disk that nobody has reported. */
  rescan(): void {
    this.refreshAmong((inputs) => inputs.paths());
    this.keepNewFiles((path) => !this.disk.kindOf(path));
  }

  private readFromDisk(path: string): SourceFile | undefined {
    const found = this.disk.read(path);
    this.stampsAtReading.set(path, found?.stamp);
    return found?.file;
  }

  private withBuffer(path: string): SourceFile | undefined {
    const saved = this.saved.get(path);
    const text = this.buffers.get(path);
    if (text === undefined) return saved;
    return { path, text, encoding: saved?.encoding ?? PLAIN_UTF8 };
  }

  private refreshAmong(select: (inputs: Pick<InputsByPath<unknown>, 'paths' | 'pathsWithin'>) => string[]): void {
    const hasOtherStamp = (path: string): boolean => this.stampsAtReading.get(path) !== this.disk.stampOf(path);
    this.refreshFiles(select(this.saved).filter(hasOtherStamp));
    this.refresh(this.listings, select(this.listings));
    this.refresh(this.kinds, select(this.kinds));
    this.refresh(this.stamps, select(this.stamps));
  }

  private refreshFiles(paths: readonly string[]): void {
    this.refresh(this.saved, paths);
    this.refresh(this.current, paths);
  }

  /** The folders above a path come and go with it. Listing them all again for each of a thousand events would be slow. */
  private refreshWayTo(changed: string): void {
    const way = [changed, ...ancestorsOf(changed)];
    this.refresh(this.kinds, way);
    const outdated = way.filter((path) => this.isListedWrongly(path));
    this.refresh(this.listings, outdated.map(parentOf));
  }

  private isListedWrongly(path: string): boolean {
    const folder = parentOf(path);
    if (folder === path || !this.listings.has(folder)) return false;
    const name = nameOf(path);
    const entry = this.list(folder).find((candidate) => candidate.name === name);
    const kind = this.disk.kindOf(path);
    if (!entry) return kind !== undefined;
    return kind !== (entry.isFolder ? 'folder' : 'file');
  }

  private keepNewFiles(isKept: (path: string) => boolean): void {
    const kept = this.newFiles().filter(isKept);
    if (kept.length < this.newFiles().length) this.newPaths.set(kept);
  }

  private refresh<Answer>(inputs: InputsByPath<Answer>, paths: readonly string[]): void {
    for (const path of paths) {
      if (inputs.refresh(path)) this.revision++;
    }
  }
}
