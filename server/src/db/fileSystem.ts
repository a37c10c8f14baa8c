import type { SourceFile } from '../text/sourceFile';

/** All that analysis needs of a disk. Nothing here throws. */
export interface FileSystem {
  kindOf(path: string): 'file' | 'folder' | undefined;
  /** Empty for anything that cannot be listed. */
  list(folder: string): readonly FolderEntry[];
  read(path: string): { readonly file: SourceFile; readonly stamp: string } | undefined;
  readHead(path: string, bytes: number): Uint8Array | undefined;
  /** Changes whenever the file does. */
  stampOf(path: string): string | undefined;
  /** Too wide to be anyone's project, as a home folder is. */
  isShared(folder: string): boolean;
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  /** For a link to a folder: that folder's real path. */
  readonly target?: string;
}
