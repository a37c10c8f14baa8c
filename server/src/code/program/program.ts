import { isExtension, type TypeDeclaration } from '../../syntax/csharp/outline/declarations';
import type { Site } from '../../syntax/csharp/sites';
import { getOrAdd, unique } from '../../text/collections';
import type { SourceFile } from '../../text/sourceFile';
import { Footprint, isAnySite, type SiteFilter } from './footprint';
import type { NameQuery } from './nameQuery';
import type { MemberScope, OwnType, TypeScope, Use } from './scope';
import { TypeIndex } from './typeIndex';
import { TypeTable } from './typeTable';

/**
 * The C# of one mod, as it is at one moment. Members and statements of other files must be reached through here, so
 * that the footprint knows of it.
 */
export class Program {
  private typeTable: TypeTable | undefined;
  private readonly extensions = new Map<string, readonly MemberScope[]>();

  constructor(
    readonly files: readonly SourceFile[],
    private readonly footprint = new Footprint(),
    private typeIndex?: TypeIndex,
  ) {}

  /** The program with a new version of one file, unless that may change what other files mean. */
  afterLocalEdit(file: SourceFile): Program | undefined {
    const index = this.files.findIndex(({ path }) => path === file.path);
    const before = this.files[index];
    return before && !this.footprint.isTouchedBy(before, file)
      ? new Program(this.files.with(index, file), this.footprint, this.typeIndex)
      : undefined;
  }

  get types(): TypeTable {
    return (this.typeTable ??= new TypeTable(this, (this.typeIndex ??= new TypeIndex(this.files))));
  }

  /** The members of one name, in the nearest type of a lineage that has any. */
  membersOf(type: OwnType, name: string): MemberScope[] {
    for (const { parts } of this.types.lineageOf(type)) {
      const found = this.membersAmong(parts, name);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Without those that it inherits. */
  allMembersOf({ parts }: OwnType): MemberScope[] {
    for (const { file } of parts) this.footprint.wholeFiles.add(file.path);
    return parts.flatMap((part) => part.type.members.all().map((member) => ({ ...part, member })));
  }

  extensionsNamed(name: string): readonly MemberScope[] {
    return getOrAdd(this.extensions, name, () =>
      this.membersAmong(this.types.maybeStaticParts(), name).filter(({ member }) => isExtension(member)),
    );
  }

  /** Only for working out what that same file means. */
  usesIn(file: SourceFile, query: NameQuery): Use[] {
    return query.sitesIn(file).map((site) => this.useOf(site, file));
  }

  /** In the files that declare a type. */
  usesWithin(declaration: TypeDeclaration, query: NameQuery): Use[] {
    const files = unique(this.types.of(declaration)?.parts.map(({ file }) => file) ?? []);
    for (const { path } of files) this.footprint.wholeFiles.add(path);
    return files.flatMap((file) => this.usesIn(file, query));
  }

  usesOf(query: NameQuery, isWanted: SiteFilter = isAnySite): Use[] {
    return this.footprint.search(this.files, query, isWanted).map(({ site, file }) => this.useOf(site, file));
  }

  /** Rests on the first use that it finds, and so outlasts edits of the others. */
  hasUse(query: NameQuery, accepts: (use: Use) => boolean): boolean {
    const witness = this.files.find((file) => query.sitesIn(file).some((site) => accepts(this.useOf(site, file))));
    if (witness) this.footprint.wholeFiles.add(witness.path);
    else this.footprint.search(this.files, query, isAnySite);
    return witness !== undefined;
  }

  private membersAmong(parts: readonly TypeScope[], name: string): MemberScope[] {
    this.footprint.noteMemberName(name);
    const found: MemberScope[] = [];
    for (const { file, type } of parts)
      for (const member of type.members.named(name)) found.push({ program: this, file, type, member });
    return found;
  }

  private useOf({ expression, assigned, isWritten, chain, type, member }: Site, file: SourceFile): Use {
    return { expression, assigned, isWritten, chain, type, member, file, program: this };
  }
}
