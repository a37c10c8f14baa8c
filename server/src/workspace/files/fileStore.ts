import { getOrAdd } from '../../text/collections';
import { isWithin } from '../../text/paths';
import { PLAIN_UTF8, type SourceFile } from '../../text/sourceFile';
import type { FileSystem } from './fileSystem';
import { ResourceCache } from './resourceCache';

type Saved = ReturnType<FileSystem['read']>;

/** The current text of any file: the editor's if it is open, else the disk's, read once. */
export class FileStore {
  private readonly saved = new Map<string, Saved>();
  private readonly open = new Map<string, SourceFile>();

  readonly resources: ResourceCache;

  constructor(private readonly disk: FileSystem) {
    this.resources = new ResourceCache(disk);
  }

  read(path: string): SourceFile | undefined {
    return this.open.get(path) ?? this.readSaved(path);
  }

  readSaved(path: string): SourceFile | undefined {
    return getOrAdd(this.saved, path, () => this.disk.read(path))?.file;
  }

  isOpen(path: string): boolean {
    return this.open.has(path);
  }

  setOpenText(path: string, text: string): void {
    const current = this.read(path);
    const encoding = this.readSaved(path)?.encoding ?? PLAIN_UTF8;
    // Keeping the object keeps everything that was computed from it.
    const isSame = current?.text === text && current.encoding === encoding && !current.unreadable;
    this.open.set(path, isSame ? current : { path, text, encoding });
  }

  close(path: string): void {
    this.open.delete(path);
  }

  /** The files that have changed, come or gone on disk since they were read. */
  stalePaths(): string[] {
    const isStale = (path: string, saved: Saved): boolean =>
      saved ? saved.stamp !== this.disk.stampOf(path) : this.disk.kindOf(path) === 'file';
    return [...this.saved].filter(([path, saved]) => isStale(path, saved)).map(([path]) => path);
  }

  /** Forgets a file, or those in a folder that differ from the disk, and says which. */
  forget(changed: string): string[] {
    const isStale = (path: string, saved: Saved): boolean =>
      isWithin(changed, path) && saved?.stamp !== this.disk.stampOf(path);
    const stale = this.saved.has(changed)
      ? [changed]
      : [...this.saved].filter(([path, saved]) => isStale(path, saved)).map(([path]) => path);
    for (const path of stale) {
      this.saved.delete(path);
      const open = this.open.get(path);
      if (open) this.setOpenText(path, open.text);
    }
    return stale;
  }
}
