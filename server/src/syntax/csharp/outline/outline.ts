import { countBefore, NONE } from '../../../text/collections';
import { memoizeWeak } from '../../../text/memo';
import type { SourceFile } from '../../../text/sourceFile';
import { type Span, textOf, touches } from '../../../text/span';
import { Kind, type TokenRange, type Tokens } from '../tokens';
import type { MemberDeclaration, TypeDeclaration, Using } from './declarations';
import { type Header, readHeader, TYPE_KEYWORDS } from './header';
import { primaryConstructor } from './members';
import { MemberTable } from './memberTable';
import { type Block, type Container, type Prescan, prescanCSharp } from './prescan';
import { dottedNameAt, readUsings } from './usings';

const MAX_KEY_LENGTH = 200;

/** What a C# file declares. Only the heads of its types are read before they are asked for. */
export class Outline {
  readonly prescan: Prescan;
  /** All types of the file. A nested type comes after its outer type. */
  readonly types: TypeDeclaration[] = [];
  /** Where `using` directives can stand: from the start of the file, and of each namespace, up to the first type. */
  private readonly preambles: Span[] = [];
  private allUsings: readonly Using[] | undefined;
  private special: readonly Using[] | undefined;

  constructor(text: string) {
    this.prescan = prescanCSharp(text);
    this.readContainers(this.prescan.root, '', undefined);
  }

  get usings(): readonly Using[] {
    this.allUsings ??= this.preambles.flatMap((preamble) => readUsings(this.prescan.scan(preamble)));
    return this.allUsings;
  }

  /** The `using` directives that are static, global or an alias. */
  get specialUsings(): readonly Using[] {
    this.special ??= this.findSpecialUsings();
    return this.special;
  }

  private findSpecialUsings(): readonly Using[] {
    // Few files have any, and a look at the text shows that without parsing the ordinary directives.
    const mayHaveAny = this.preambles.some((preamble) => /=|static|global/.test(textOf(this.prescan.text, preamble)));
    if (!mayHaveAny) return NONE;
    return this.usings.filter(({ alias, isStatic, isGlobal }) => alias !== undefined || isStatic || isGlobal);
  }

  /** The literals that are short enough to be part of a key, as typed, each with the offset of its text. */
  strings(): { readonly text: string; readonly start: number }[] {
    const { text, literals } = this.prescan;
    const strings = [];
    for (let index = 0; index < literals.length; index += 2) {
      const start = literals[index] ?? 0;
      const end = literals[index + 1] ?? start;
      if (end > start && end - start <= MAX_KEY_LENGTH) strings.push({ text: text.slice(start, end), start });
    }
    return strings;
  }

  /** The innermost type at an offset, and its member there. */
  declarationsAt(offset: number): { type: TypeDeclaration | undefined; member: MemberDeclaration | undefined } {
    let type = this.types[countBefore(this.types, ({ start }) => start <= offset) - 1];
    while (type && !touches(type, offset)) type = type.outer;
    return { type, member: type?.members.at(offset) };
  }

  /** The declaration or statement at an offset that is in no member. The heads of types and namespaces are neither. */
  looseCodeAt(offset: number): Span | undefined {
    const { type } = this.declarationsAt(offset);
    if (type) return type.members.declarationSpanAt(offset);
    const { root } = this.prescan;
    if (root.containers.some((container) => touches(container, offset))) return undefined;
    return root.declarationSpanAt(offset);
  }

  private readContainers(block: Block, outerNamespace: string, outer: TypeDeclaration | undefined): void {
    let namespace = outerNamespace;
    if (!outer) {
      const firstWithBody = block.containers.find(({ body }) => body);
      this.preambles.push({ start: block.start, end: firstWithBody?.start ?? block.end });
    }
    for (const container of block.containers) {
      const { start, headEnd, body } = container;
      const tokens = this.prescan.scan({ start, end: headEnd });
      const header = readHeader(tokens);
      if (tokens.isWord(header.next, 'namespace')) {
        const name = dottedNameAt(tokens, header.next + 1);
        const inner = namespace ? `${namespace}.${name}` : name;
        // A namespace without braces holds for the rest of the file.
        if (body) this.readContainers(body, inner, undefined);
        else namespace = inner;
      } else if (TYPE_KEYWORDS.has(tokens.source(header.next))) {
        const type = this.readType(tokens, header, container, namespace, outer);
        this.types.push(type);
        if (body) this.readContainers(body, namespace, type);
      }
    }
  }

  private readType(
    tokens: Tokens,
    { start, modifiers, attributes, next }: Header,
    { headEnd, end, body }: Container,
    namespace: string,
    outer: TypeDeclaration | undefined,
  ): TypeDeclaration {
    const keyword = tokens.source(next);
    // `record class` and `record struct` have two keywords.
    const nameAt = TYPE_KEYWORDS.has(tokens.source(next + 1)) ? next + 2 : next + 1;
    let basesAt = tokens.step(nameAt);
    let constructor: MemberDeclaration | undefined;
    if (tokens.kind(basesAt) === Kind.OpenParen) {
      constructor = primaryConstructor(tokens, nameAt, basesAt);
      basesAt = tokens.next(basesAt);
    }
    return {
      keyword,
      name: tokens.source(nameAt),
      nameStart: tokens.start(nameAt),
      start,
      headEnd,
      end,
      modifiers,
      attributes,
      namespace,
      outer,
      isGeneric: tokens.kind(nameAt + 1) === Kind.Less,
      bases: readBases(tokens, { from: basesAt, to: tokens.count }),
      primaryConstructor: constructor,
      members: new MemberTable(this.prescan, body, keyword === 'enum', constructor),
    };
  }
}

export const outlineOf = memoizeWeak(({ text }: SourceFile) => new Outline(text));

function readBases(tokens: Tokens, { from, to }: TokenRange): string[] {
  if (tokens.kind(from) !== Kind.Colon) return [];
  let end = from + 1;
  while (end < to && !tokens.isWord(end, 'where')) end = tokens.next(end);
  return tokens.split({ from: from + 1, to: end }, Kind.Comma).map((base) => dottedNameAt(tokens, base.from));
}
