import type { SourceFile } from '../text/sourceFile';
import type { FileSystem, FolderEntry } from './fileSystem';

/** The only way from analysis to the disk and the editor's buffers. A query records each call, even one that finds nothing. */
export interface Database extends Pick<FileSystem, 'kindOf' | 'isShared'> {
  /** The editor's text if the file is open, else the disk's. */
  read(path: string): SourceFile | undefined;
  readSaved(path: string): SourceFile | undefined;
  /** The first bytes of a file on disk. They are not kept, so ask inside a query. */
  readHead(path: string, bytes: number): Uint8Array | undefined;
  list(folder: string): readonly FolderEntry[];
  /** The open files that have never been on disk. */
  newFiles(): readonly string[];
}
