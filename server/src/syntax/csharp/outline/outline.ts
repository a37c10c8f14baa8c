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

const MAX_KEY_LENGTH = 200;

/** What a C# file declares. Only the heads of its types are read before they are asked for. */
export class Outline {
  readonly prescan: Prescan;
  /** Nested types too, each after its outer type. */
  readonly types: TypeDeclaration[] = [];
  /** The starts of the file and of its namespaces, up to the first type. */
  private readonly preambles: Span[] = [];
  private allUsings: readonly Using[] | undefined;
  private special: readonly Using[] | undefined;

  constructor(text: string) {
    this.prescan = prescanCSharp(text);

    this.readContainers(this.prescan.root, '', undefined);
  }

  get usings(): readonly Using[] {
    return (this.allUsings ??= this.preambles.flatMap((preamble) => readUsings(this.prescan.scan(preamble))));
  }

  /** Those that are static, global or an alias. Few files have any, which shows without reading the others. */
  get specialUsings(): readonly Using[] {
    return (this.special ??= this.preambles.some((it) => /=|static|global/.test(textOf(this.prescan.text, it)))
      ? this.usings.filter(({ alias, isStatic, isGlobal }) => alias !== undefined || isStatic || isGlobal)
      : NONE);
  }

  /** The literals that are short enough to be part of a key, as typed, each with the offset of its text. */
  strings(): { readonly text: string; readonly start: number }[] {
    const { text, literals } = this.prescan;
    return literals.flatMap((start, index) => {
      const end = index % 2 === 0 ? (literals[index + 1] ?? start) : start;
      return end > start && end - start <= MAX_KEY_LENGTH ? { text: text.slice(start, end), start } : [];
    });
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
    if (type) return type.members.stretchAt(offset);
    const { root } = this.prescan;
    return root.containers.some((container) => touches(container, offset)) ? undefined : root.stretchAt(offset);
  }

  private readContainers(block: Block, outerNamespace: string, outer: TypeDeclaration | undefined): void {
    let namespace = outerNamespace;
    if (!outer)
      this.preambles.push({ start: block.start, end: block.containers.find(({ body }) => body)?.start ?? block.end });
    for (const container of block.containers) {
      const { start, headEnd, body } = container;
      const tokens = this.prescan.scan({ start, end: headEnd });
      const header = readHeader(tokens);
      if (tokens.isWord(header.next, 'namespace')) {
        const inner = (namespace && `${namespace}.`) + dottedNameAt(tokens, header.next + 1);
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
    const nameAt = next + (TYPE_KEYWORDS.has(tokens.source(next + 1)) ? 2 : 1);
    const afterName = tokens.step(nameAt);
    const constructor =
      tokens.kind(afterName) === Kind.OpenParen ? primaryConstructor(tokens, nameAt, afterName) : undefined;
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
      bases: readBases(tokens, { from: constructor ? tokens.next(afterName) : afterName, to: tokens.count }),
      primaryConstructor: constructor,
      members: new MemberTable(this.prescan, body, keyword === 'enum', constructor),
    };
  }
}

export const outlineOf = memoizeWeak(({ text }: SourceFile) => new Outline(text));

function readUsings(tokens: Tokens): Using[] {
  const usings: Using[] = [];
  for (const { from } of tokens.split({ from: 0, to: tokens.count }, Kind.Semicolon)) {
    const isGlobal = tokens.isWord(from, 'global');
    const keyword = from + Number(isGlobal);
    if (!tokens.isWord(keyword, 'using')) continue;
    const isStatic = tokens.isWord(keyword + 1, 'static');
    const alias = tokens.kind(keyword + 2) === Kind.Equals ? tokens.source(keyword + 1) : undefined;
    usings.push({ target: dottedNameAt(tokens, keyword + (alias ? 3 : isStatic ? 2 : 1)), alias, isStatic, isGlobal });
  }
  return usings;
}

function readBases(tokens: Tokens, { from, to }: TokenRange): string[] {
  if (tokens.kind(from) !== Kind.Colon) return [];
  let end = from + 1;
  while (end < to && !tokens.isWord(end, 'where')) end = tokens.next(end);
  return tokens.split({ from: from + 1, to: end }, Kind.Comma).map((base) => dottedNameAt(tokens, base.from));
}

function dottedNameAt(tokens: Tokens, index: number): string {
  const first = index + (tokens.isWord(index, 'global') && tokens.kind(index + 1) === Kind.Dot ? 2 : 0);
  let name = tokens.source(first);
  for (let at = tokens.step(first); tokens.kind(at) === Kind.Dot; at = tokens.step(at + 1))
    name += `.${tokens.source(at + 1)}`;
  return name;
}
