import type { Resources } from '../../schema/resources';
import { getOrAdd } from '../../text/collections';
import { isWithin } from '../../text/paths';
import type { FileSystem, FolderEntry } from './fileSystem';

const HEAD_BYTES = 32;

export class ResourceCache implements Resources {
  private readonly listings = new Map<string, readonly FolderEntry[]>();
  private readonly heads = new Map<string, Uint8Array | undefined>();

  constructor(private readonly disk: FileSystem) {}

  list(folder: string): readonly FolderEntry[] {
    return getOrAdd(this.listings, folder, () => this.disk.list(folder));
  }

  headOf(path: string): Uint8Array | undefined {
    return getOrAdd(this.heads, path, () => this.disk.readHead(path, HEAD_BYTES));
  }

  /** Says whether anything that was asked may have another answer now. */
  forget(changed: string): boolean {
    const isAffected = [...this.listings.keys()].some(
      (folder) => isWithin(folder, changed) || isWithin(changed, folder),
    );
    if (isAffected) for (const cache of [this.listings, this.heads]) cache.clear();
    return isAffected;
  }
}
