import { type FileFacts, NO_FACTS } from '../csharp/rules';
import { haveSameItems, neverEqual, query } from '../db/query';
import { append, NONE } from '../text/collections';
import type { SourceFile } from '../text/sourceFile';
import type { Reference } from '../translation/reference';
import { ReferenceIndex } from '../translation/referenceIndex';
import type { CSharpIndex } from './csharpIndex';
import type { FileKind } from './fileKinds';
import { queryByFile } from './fileQueries';
import type { Mod } from './mod';

/** Where the files of one mod use translation keys. */
export class KeyUses {
  private readonly dataReader = query(() => this.mod.game.dataFiles.keyReader?.(this.mod));

  /** What reading a file finds. Code may find references in other files, which give the keys that it looks up. */
  readonly foundBy = queryByFile(
    () => this.mod.files,
    (path, kind): FileFacts => {
      const file = this.mod.read(path);
      return (file && this.read(file, kind)) ?? NO_FACTS;
    },
    NO_FACTS,
  );

  private readonly indexedPaths = query(() => [...this.mod.files.keys()], haveSameItems);

  /** An index has its files in the order in which they were first set, so another list of files needs a new one. */
  private readonly emptyIndex = query(() => {
    const paths = this.indexedPaths();
    return { paths, index: new ReferenceIndex(this.mod.game.translation.keys) };
  });

  readonly index = query(() => {
    const { paths, index } = this.emptyIndex();
    for (const path of paths) index.set(path, this.foundBy(path).references);
    return index;
  }, neverEqual);

  /** The references that the code of other files has found in each file. */
  private readonly foundByOthers = query(() => {
    const byFile = new Map<string, Reference[]>();
    for (const finder of this.mod.layout.codeFiles.toSorted()) {
      for (const reference of this.foundBy(finder).references) {
        if (reference.path !== finder) append(byFile, reference.path, reference);
      }
    }
    return byFile;
  });

  constructor(
    private readonly mod: Mod,
    private readonly csharp: CSharpIndex,
  ) {}

  /** What lies in a file. For code that takes reading all code, as any of it may look up a key that is given here. */
  locatedIn(path: string): FileFacts {
    const facts = this.foundBy(path);
    if (this.mod.files.get(path) !== 'code') return facts;
    const own = facts.references.filter((reference) => reference.path === path);
    const others = this.foundByOthers().get(path) ?? NONE;
    if (others.length === 0 && own.length === facts.references.length) return facts;
    return { references: [...own, ...others], diagnostics: facts.diagnostics };
  }

  private read(file: SourceFile, kind: FileKind): FileFacts | undefined {
    if (kind === 'code') return this.csharp.read(file);
    if (kind === 'data') return this.dataReader()?.(file);
    const { texts } = this.mod.game.translation;
    if (kind !== 'lang' || !texts.referencesIn) return undefined;
    const entries = this.mod.langFile(file.path)?.entries ?? [];
    return { references: texts.referencesIn(file, entries, this.mod), diagnostics: [] };
  }
}
