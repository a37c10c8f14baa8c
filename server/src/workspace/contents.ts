import type { FileContent } from '../code/rules';
import type { KeyRules } from '../keys/entry';
import { ReferenceIndex } from '../keys/referenceIndex';
import { getOrAdd } from '../text/collections';

/** What has been found in the files of a mod, and the index over it. Each file is read when it is first asked for. */
export class Contents {
  private readonly byPath = new Map<string, FileContent>();
  /** Those that have places in other files. */
  private readonly entangled = new Set<string>();
  private readonly index: ReferenceIndex;
  private readonly unindexed: Set<string>;

  constructor(
    paths: Iterable<string>,
    rules: KeyRules,
    private readonly read: (path: string) => FileContent,
  ) {
    this.index = new ReferenceIndex(rules);
    this.unindexed = new Set(paths);
  }

  of(path: string): FileContent {
    return getOrAdd(this.byPath, path, () => {
      const content = this.read(path);
      if (mayPointInto(content, (other) => other !== path)) this.entangled.add(path);
      return content;
    });
  }

  get references(): ReferenceIndex {
    if (this.unindexed.size > 0) {
      for (const path of this.unindexed) this.index.set(path, this.of(path).references);
      this.unindexed.clear();
    }
    return this.index;
  }

  forget(path: string): void {
    this.byPath.delete(path);
    this.entangled.delete(path);
    this.unindexed.add(path);
  }

  /** An edit has moved the text of a file, and so the places that others have there. */
  forgetPlacesIn(path: string): void {
    for (const other of this.entangled) if (mayPointInto(this.of(other), (it) => it === path)) this.forget(other);
    this.forget(path);
  }
}

/** A key that takes a literal from another file has a slot there. Faults can point anywhere. */
const mayPointInto = ({ references, faults }: FileContent, isMeant: (path: string) => boolean): boolean =>
  faults.length > 0 || references.some(({ slots }) => slots.some(({ path }) => isMeant(path)));
