import type { SourceFile } from '../text/sourceFile';
import type { Database } from './database';
import type { FolderEntry } from './fileSystem';
import { InputsByPath } from './inputsByPath';

/** A database in which some files have other texts, as if those were saved. It is for trying an edit out, and is then dropped. */
export class Overlay implements Database {
  /** A file that is deleted here is undefined. */
  private readonly replaced = new Map<string, SourceFile | undefined>();
  private readonly files = new InputsByPath((path) =>
    this.replaced.has(path) ? this.replaced.get(path) : this.below.read(path),
  );

  constructor(private readonly below: Database) {}

  set(path: string, file: SourceFile | undefined): void {
    this.replaced.set(path, file);
    this.files.refresh(path);
  }

  read(path: string): SourceFile | undefined {
    return this.files.get(path);
  }

  readSaved(path: string): SourceFile | undefined {
    return this.read(path);
  }

  readHead(path: string, bytes: number): Uint8Array | undefined {
    return this.below.readHead(path, bytes);
  }

  list(folder: string): readonly FolderEntry[] {
    return this.below.list(folder);
  }

  kindOf(path: string): 'file' | 'folder' | undefined {
    return this.below.kindOf(path);
  }

  isShared(folder: string): boolean {
    return this.below.isShared(folder);
  }

  newFiles(): readonly string[] {
    return this.below.newFiles();
  }
}
