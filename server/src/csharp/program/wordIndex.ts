import { outlineOf } from '../../syntax/csharp/outline/outline';
import type { Vocabulary } from '../../syntax/csharp/outline/vocabulary';
import { countBefore, getOrAdd } from '../../text/collections';
import type { SourceFile } from '../../text/sourceFile';
import type { NameQuery } from './nameQuery';

const vocabularyOf = (file: SourceFile): Vocabulary => outlineOf(file).prescan.vocabulary;

/** Which files of a program may have a name. It holds only their positions, and so outlasts edits. */
export class WordIndex {
  private readonly vocabularies: Vocabulary[];
  private readonly searches = new Map<string, { readonly query: NameQuery; readonly positions: number[] }>();

  constructor(files: readonly SourceFile[]) {
    this.vocabularies = files.map(vocabularyOf);
  }

  /** The positions of the files that may have one of a query's names, in ascending order. */
  positionsFor(query: NameQuery): readonly number[] {
    return getOrAdd(this.searches, query.id, () => {
      const positions: number[] = [];
      this.vocabularies.forEach((vocabulary, position) => {
        if (query.mayBeIn(vocabulary)) positions.push(position);
      });
      return { query, positions };
    }).positions;
  }

  update(position: number, file: SourceFile): void {
    const vocabulary = vocabularyOf(file);
    this.vocabularies[position] = vocabulary;
    for (const { query, positions } of this.searches.values()) {
      const index = countBefore(positions, (other) => other < position);
      if (positions[index] !== position && query.mayBeIn(vocabulary)) positions.splice(index, 0, position);
    }
  }
}
