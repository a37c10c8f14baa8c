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
    if (this.id === '') return [];
    const sites = getOrAdd(results(file), this.id, () => findSites(file.text, this.pattern, () => outlineOf(file)));
    return sites.map((site) => ({ ...site, file, program }));
  }

  usesThroughout(program: Program): Use[] {
    return program.files.flatMap((file) => this.usesIn(file, program));
  }
}
