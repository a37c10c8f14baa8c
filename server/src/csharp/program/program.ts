import { isExtension, type TypeDeclaration } from '../../syntax/csharp/outline/declarations';
import type { Site } from '../../syntax/csharp/sites';
import { getOrAdd, unique } from '../../text/collections';
import { memoizeWeak } from '../../text/memo';
import type { SourceFile } from '../../text/sourceFile';
import { CodeEdit } from './codeEdit';
import { ReadSet, isAnySite, type SiteFilter } from './readSet';
import type { NameQuery } from './nameQuery';
import type { MemberScope, TypeSymbol, TypeScope, Use } from './scope';
import { TypeIndex } from './typeIndex';
import { TypeTable } from './typeTable';
import { WordIndex } from './wordIndex';

/** What a program hands on to its next version. Each part is made on first use. */
interface Indexes {
  types?: TypeIndex;
  words?: WordIndex;
}

/** Each file that has read others asks for these after each keystroke. */
const editsBetween = memoizeWeak((earlier: readonly SourceFile[]) =>
  memoizeWeak((later: readonly SourceFile[]) => {
    const edits: CodeEdit[] = [];
    for (const [position, after] of later.entries()) {
      const before = earlier[position];
      if (before && before !== after) edits.push(new CodeEdit(before, after));
    }
    return edits;
  }),
);

/**
 * The C# of one mod, as it is at one moment. Members and statements of other files must be reached through here, so
 * that the footprint knows of it.
 */
export class Program {
  private typeTable: TypeTable | undefined;
  private extensions: Map<string, readonly MemberScope[]> | undefined;
  private readonly commonNames = new Map<string, boolean>();

  constructor(
    readonly files: readonly SourceFile[],
    private readonly readSet = new ReadSet(),
    private readonly indexes: Indexes = {},
    /** For a view: the program that it is of. */
    private readonly viewed?: Program,
  ) {}

  /** A view that notes what is asked of it elsewhere. For work that can be done again by itself, such as on one file. */
  notingIn(readSet: ReadSet): Program {
    return new Program(this.files, readSet, this.indexes, this.viewed ?? this);
  }

  /** The same object for all versions of a program between which only local edits lie. */
  get generation(): object {
    return this.indexes;
  }

  /**
   * The program with new versions of its files. It keeps its indexes, and this one must not be used again.
   * Undefined unless the edits are local: they leave alone the heads of all types, and all that was asked of the program
   * as a whole.
   */
  updatedTo(files: readonly SourceFile[]): Program | undefined {
    const hasSamePaths =
      files.length === this.files.length && files.every(({ path }, position) => path === this.files[position]?.path);
    if (!hasSamePaths) return undefined;

    const next = new Program(files, this.readSet, this.indexes);
    const edits = next.editsSince(this.files);
    if (edits.length === 0) return this;
    if (edits.some((edit) => edit.changesTypes || this.readSet.isTouchedBy(edit))) return undefined;
    for (const { after } of edits) this.indexes.words?.update(files.indexOf(after), after);
    return next;
  }

  /** `earlier` are the files of a version of the same generation. */
  editsSince(earlier: readonly SourceFile[]): readonly CodeEdit[] {
    return editsBetween(earlier)(this.files);
  }

  get types(): TypeTable {
    if (this.viewed) return this.viewed.types;
    return (this.typeTable ??= new TypeTable(this, (this.indexes.types ??= new TypeIndex(this.files))));
  }

  /** The members of one name, in the nearest type of a lineage that has any. */
  membersOf(type: TypeSymbol, name: string): MemberScope[] {
    for (const { parts } of this.types.typeAndBasesOf(type)) {
      const found = this.membersAmong(parts, name);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Without those that it inherits. */
  allMembersOf({ parts }: TypeSymbol): MemberScope[] {
    for (const { file } of parts) this.readSet.noteWholeFile(file.path);
    return parts.flatMap((part) => part.type.members.all().map((member) => ({ ...part, program: this, member })));
  }

  extensionsNamed(name: string): readonly MemberScope[] {
    this.readSet.noteMemberName(name);
    return (this.viewed ?? this).findExtensions(name).map((extension) => ({ ...extension, program: this }));
  }

  /** Only for working out what that same file means. */
  usesIn(file: SourceFile, query: NameQuery): Use[] {
    return query.sitesIn(file).map((site) => this.useOf(site, file));
  }

  /** In the files that declare a type. */
  usesWithin(declaration: TypeDeclaration, query: NameQuery): Use[] {
    const files = unique(this.types.of(declaration)?.parts.map(({ file }) => file) ?? []);
    for (const { path } of files) this.readSet.noteSearchIn(path, query);
    return files.flatMap((file) => this.usesIn(file, query));
  }

  usesOf(query: NameQuery, isWanted: SiteFilter = isAnySite): Use[] {
    this.readSet.noteSearch(query, isWanted);
    const uses: Use[] = [];
    for (const file of this.candidatesFor(query))
      for (const site of query.sitesIn(file)) if (isWanted(site)) uses.push(this.useOf(site, file));
    return uses;
  }

  /** Whether more files than some number have a name in them. Tells without parsing any. */
  isInMoreFilesThan(count: number, query: NameQuery): boolean {
    const { commonNames } = this.viewed ?? this;
    return getOrAdd(commonNames, `${count} ${query.id}`, () => {
      const candidates = this.candidatesFor(query);
      let found = 0;
      return candidates.length > count && candidates.some((file) => query.isMentionedIn(file) && ++found > count);
    });
  }

  /** Rests on the first use that it finds, and so outlasts edits of the others. */
  hasUse(query: NameQuery, accepts: (use: Use) => boolean): boolean {
    for (const file of this.candidatesFor(query)) {
      const witness = this.usesIn(file, query).find(accepts);
      if (!witness) continue;
      if (witness.member) this.readSet.noteMemberName(witness.member.name);
      else this.readSet.noteWholeFile(file.path);
      return true;
    }
    this.readSet.noteSearch(query, isAnySite);
    return false;
  }

  private candidatesFor(query: NameQuery): SourceFile[] {
    const positions = (this.indexes.words ??= new WordIndex(this.files)).positionsFor(query);
    return positions.map((position) => this.files[position]).filter((file) => file !== undefined);
  }

  private findExtensions(name: string): readonly MemberScope[] {
    return getOrAdd((this.extensions ??= new Map<string, readonly MemberScope[]>()), name, () =>
      this.declaredAmong(this.types.maybeStaticParts(), name).filter(({ member }) => isExtension(member)),
    );
  }

  private membersAmong(parts: readonly TypeScope[], name: string): MemberScope[] {
    this.readSet.noteMemberName(name);
    return this.declaredAmong(parts, name);
  }

  private declaredAmong(parts: readonly TypeScope[], name: string): MemberScope[] {
    const found: MemberScope[] = [];
    for (const { file, type } of parts)
      for (const member of type.members.named(name)) found.push({ program: this, file, type, member });
    return found;
  }

  private useOf({ expression, assigned, isWritten, type, member }: Site, file: SourceFile): Use {
    return { expression, assigned, isWritten, type, member, file, program: this };
  }
}
