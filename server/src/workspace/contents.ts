import type { CodeEdit } from '../csharp/program/codeEdit';
import type { FileFacts } from '../csharp/rules';
import type { KeyRules } from '../translation/entry';
import type { Reference } from '../translation/reference';
import { ReferenceIndex } from '../translation/referenceIndex';
import { append, getOrAdd, NONE } from '../text/collections';
import type { FileKind } from './fileKinds';

/** What has been found in the files of a mod, and the index over it. Each file is read when it is first asked for. */
export class Contents {
  private readonly byPath = new Map<string, FileFacts>();
  /** Those that rest on other files, or have places in them. */
  private readonly entangled = new Set<string>();
  private readonly index: ReferenceIndex;
  private readonly unindexed: Set<string>;
  private readonly unreadCode: Set<string>;
  /** By the file that they lie in: the references that the lookups of other files have there. */
  private sent: Map<string, Reference[]> | undefined;

  constructor(
    private readonly kinds: ReadonlyMap<string, FileKind>,
    rules: KeyRules,
    private readonly read: (path: string) => FileFacts,
  ) {
    this.index = new ReferenceIndex(rules);
    this.unindexed = new Set(kinds.keys());
    this.unreadCode = new Set([...kinds.keys()].filter((path) => kinds.get(path) === 'code'));
  }

  /** What lies in a file. For code that takes reading all code, as any of it may look up a key that is given here. */
  of(path: string): FileFacts {
    const content = this.foundBy(path);
    if (this.kinds.get(path) !== 'code') return content;
    const received = (this.sent ??= this.collectSent()).get(path) ?? NONE;
    if (received.length === 0 && !this.entangled.has(path)) return content;
    const own = content.references.filter((reference) => reference.path === path);
    return { references: [...own, ...received], diagnostics: content.diagnostics };
  }

  /** What reading a file finds, wherever that lies. */
  foundBy(path: string): FileFacts {
    return getOrAdd(this.byPath, path, () => {
      const content = this.read(path);
      if (content.readSet || mayPointInto(content, (other) => other !== path)) this.entangled.add(path);
      this.unreadCode.delete(path);
      return content;
    });
  }

  get references(): ReferenceIndex {
    if (this.unindexed.size > 0) {
      for (const path of this.unindexed) this.index.set(path, this.foundBy(path).references);
      this.unindexed.clear();
    }
    return this.index;
  }

  forget(path: string): void {
    this.byPath.delete(path);
    this.entangled.delete(path);
    this.unindexed.add(path);
    if (this.kinds.get(path) !== 'code') return;
    this.unreadCode.add(path);
    this.sent = undefined;
  }

  /** An edit may change what other files have asked about, and it moves the places that they have in its file. */
  forgetAfter(edit: CodeEdit): void {
    const { path } = edit.after;
    for (const other of this.entangled) {
      const content = this.foundBy(other);
      if (content.readSet?.isTouchedBy(edit) || mayPointInto(content, (target) => target === path)) this.forget(other);
    }
    this.forget(path);
  }

  private collectSent(): Map<string, Reference[]> {
    for (const path of this.unreadCode) this.foundBy(path);
    const sent = new Map<string, Reference[]>();
    // Sorted, so that the order does not depend on which files were read again.
    for (const path of [...this.entangled].sort()) {
      for (const reference of this.foundBy(path).references)
        if (reference.path !== path) append(sent, reference.path, reference);
    }
    return sent;
  }
}

/** A key that takes a literal from another file has a slot there. Faults can point anywhere. */
const mayPointInto = ({ references, diagnostics }: FileFacts, isMeant: (path: string) => boolean): boolean =>
  diagnostics.length > 0 ||
  references.some(({ path, editableRanges }) => isMeant(path) || editableRanges.some((range) => isMeant(range.path)));
