import {
  simpleTypeName,
  type MemberDeclaration,
  type Outline,
  type TypeDeclaration,
  type Using,
} from '../syntax/csharp/declarations';
import { dottedName } from '../syntax/csharp/expression';
import { readOutline } from '../syntax/csharp/outline';
import { scanCSharp } from '../syntax/csharp/scanner';
import { findSites, namesPattern, type Site } from '../syntax/csharp/sites';
import { getOrAdd, groupBy } from '../text/collections';
import { lazy, perObject } from '../text/memo';
import type { SourceFile } from '../text/sourceFile';

export const outlineOf = perObject((file: SourceFile): Outline => readOutline(scanCSharp(file.text)));

/** Where in a program an expression stands. */
export interface Scope {
  readonly program: Program;
  readonly file: SourceFile;
  readonly type: TypeDeclaration | undefined;
  readonly member: MemberDeclaration | undefined;
}

/** Some identifiers to look for in many files. */
export class NameQuery {
  private static readonly results = perObject<SourceFile, Map<string, readonly Site[]>>(() => new Map());
  private readonly pattern: RegExp;
  private readonly id: string;

  constructor(names: Iterable<string>) {
    this.pattern = namesPattern([...new Set(names)].sort());
    this.id = this.pattern.source;
  }

  sitesIn(file: SourceFile): readonly Site[] {
    return getOrAdd(NameQuery.results(file), this.id, () => findSites(file.text, this.pattern, () => outlineOf(file)));
  }
}

/** The C# of one mod, as it is at one moment. */
export class Program {
  private readonly typesByName = lazy(() =>
    groupBy(
      this.files.flatMap((file) => outlineOf(file).types),
      (type) => type.name,
    ),
  );

  private readonly globalUsings = lazy(() =>
    this.files.flatMap((file) => outlineOf(file).usings.filter((using) => using.isGlobal)),
  );

  constructor(readonly files: readonly SourceFile[]) {}

  typesNamed(name: string): readonly TypeDeclaration[] {
    return this.typesByName().get(name) ?? [];
  }

  usingsIn(file: SourceFile): readonly Using[] {
    return [...outlineOf(file).usings, ...this.globalUsings()];
  }

  /** Whether a site uses a static member of a library's class, given with its namespace. */
  isStaticUseOf(libraryClass: string, { expression, type }: Site, file: SourceFile): boolean {
    const usings = this.usingsIn(file);
    if (!expression.receiver) {
      const isOwnMember = type?.members.some((member) => member.name === expression.name) ?? false;
      return !isOwnMember && usings.some((using) => using.isStatic && using.target === libraryClass);
    }
    const written = dottedName(expression.receiver)?.replace(/^global\./, '');
    const alias = usings.find((using) => using.alias !== undefined && using.alias === written);
    if (alias) return alias.target === libraryClass;
    if (written === simpleTypeName(libraryClass)) return !this.hasOwnTypeInView(written, type, usings);
    return written !== undefined && `.${libraryClass}`.endsWith(`.${written}`);
  }

  private hasOwnTypeInView(name: string, from: TypeDeclaration | undefined, usings: readonly Using[]): boolean {
    return this.typesNamed(name).some(
      ({ namespace }) =>
        namespace === '' ||
        `${from?.namespace ?? ''}.`.startsWith(`${namespace}.`) ||
        usings.some((using) => using.target === namespace),
    );
  }
}
