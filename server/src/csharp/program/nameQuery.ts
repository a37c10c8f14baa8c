import { outlineOf } from '../../syntax/csharp/outline/outline';
import { hashOfWord, type Vocabulary } from '../../syntax/csharp/outline/vocabulary';
import { findSites, type Site } from '../../syntax/csharp/sites';
import { getOrAdd, NONE, unique } from '../../text/collections';
import { memoizeWeak } from '../../text/memo';
import { detached, type SourceFile } from '../../text/sourceFile';

const results = memoizeWeak<SourceFile, Map<string, readonly Site[]>>(() => new Map());

/** Some identifiers to look for in many files. Each version of a file is searched once. */
export class NameQuery {
  readonly names: readonly string[];
  /** Queries with the same names have the same id. */
  readonly id: string;
  private readonly hashes: readonly number[];

  constructor(names: Iterable<string>) {
    // A read set keeps its queries, which would otherwise keep the texts that their names were cut from.
    this.names = unique(names).map(detached).sort();
    this.id = this.names.join();
    this.hashes = this.names.map(hashOfWord);
  }

  mayBeIn(vocabulary: Vocabulary): boolean {
    return vocabulary.mayHaveAny(this.hashes);
  }

  /** Whether a file's text contains one of the names. Comments and longer words count too. */
  isMentionedIn({ text }: SourceFile): boolean {
    return this.names.some((name) => text.includes(name));
  }

  sitesIn(file: SourceFile): readonly Site[] {
    const outline = outlineOf(file);
    const { vocabulary } = outline.prescan;
    if (!this.mayBeIn(vocabulary)) return NONE;
    const names = this.names.filter((_, index) => vocabulary.mayHave(this.hashes[index] ?? 0));
    return getOrAdd(results(file), names.join(), () => findSites(outline, names));
  }
}
