import { findSites, namesPattern, type Site } from '../syntax/csharp/sites';
import { getOrAdd, unique } from '../text/collections';
import { perObject } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';
import { outlineOf, type Program, type Scope } from './program';

const results = perObject<SourceFile, Map<string, readonly Site[]>>(() => new Map());

/** A use of a name, with its place in the program. */
export interface Use extends Site, Scope {
  readonly type: Site['type'];
  readonly member: Site['member'];
}

const useOf = ({ expression, assigned, chain, type, member }: Site, file: SourceFile, program: Program): Use => ({
  expression,
  assigned,
  chain,
  type,
  member,
  file,
  program,
});

/** Some identifiers to look for in many files. Each version of a file is searched once. */
export class NameQuery {
  readonly names: readonly string[];
  private readonly pattern: RegExp;
  private readonly id: string;

  constructor(names: Iterable<string>) {
    this.names = unique(names).sort();
    this.pattern = namesPattern(this.names);
    this.id = this.names.join();
  }

  usesIn(file: SourceFile, program: Program): Use[] {
    return this.sitesIn(file).map((site) => useOf(site, file, program));
  }

  usesThroughout(program: Program, isWanted: (site: Site) => boolean = () => true): Use[] {
    const uses: Use[] = [];
    for (const file of program.files)
      for (const site of this.sitesIn(file)) if (isWanted(site)) uses.push(useOf(site, file, program));
    return uses;
  }

  private sitesIn(file: SourceFile): readonly Site[] {
    if (this.id === '') return [];
    return getOrAdd(results(file), this.id, () => findSites(file.text, this.pattern, () => outlineOf(file)));
  }
}
