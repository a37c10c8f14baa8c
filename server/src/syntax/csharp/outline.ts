import { perObject } from '../../text/memo';
import type { SourceFile } from '../../text/sourceFile';
import { touches } from '../../text/span';
import type { MemberDeclaration, TypeDeclaration, Using } from './declarations';
import { type Header, readHeader, TYPE_KEYWORDS } from './header';
import { primaryConstructor } from './members';
import { MemberTable } from './memberTable';
import { type Block, type Container, type Stretch, type Survey, surveyCSharp } from './survey';
import { Kind, type TokenRange, type Tokens } from './tokens';

const LONGEST_KEY = 200;

/** What a C# file declares. Only the heads of its types are read before they are asked for. */
export class Outline {
  readonly survey: Survey;
  /** Nested types too, each after its outer type. */
  readonly types: TypeDeclaration[] = [];
  /** The file and its namespaces. */
  private readonly blocksOfUsings: Block[];
  private allUsings: readonly Using[] | undefined;

  constructor(text: string) {
    this.survey = surveyCSharp(text);
    this.blocksOfUsings = [this.survey.root];
    this.readContainers(this.survey.root, '', undefined);
  }

  get usings(): readonly Using[] {
    return (this.allUsings ??= this.readUsings(() => true));
  }

  /** The usings that give a type another name. Reads no others. */
  aliases(): Using[] {
    return this.readUsings(({ headEnd }) => this.survey.text[headEnd] === '=');
  }

  /** The literals that are short enough to be part of a key, as typed, each with the offset of its text. */
  strings(): { readonly text: string; readonly start: number }[] {
    const { text, literals } = this.survey;
    return literals.flatMap((start, index) => {
      const end = index % 2 === 0 ? (literals[index + 1] ?? start) : start;
      return end > start && end - start <= LONGEST_KEY ? { text: text.slice(start, end), start } : [];
    });
  }

  /** The innermost type at an offset, and its member there. */
  declarationsAt(offset: number): { type: TypeDeclaration | undefined; member: MemberDeclaration | undefined } {
    const type = this.types.findLast((it) => touches(it, offset));
    return { type, member: type?.members.at(offset) };
  }

  private readContainers(block: Block, outerNamespace: string, outer: TypeDeclaration | undefined): void {
    let namespace = outerNamespace;
    for (const container of block.containers) {
      const { start, headEnd, body } = container;
      const tokens = this.survey.scan({ start, end: headEnd });
      const header = readHeader(tokens);
      if (tokens.isWord(header.next, 'namespace')) {
        const inner = (namespace && `${namespace}.`) + dottedNameAt(tokens, header.next + 1);
        if (body) {
          this.blocksOfUsings.push(body);
          this.readContainers(body, inner, undefined);
        } else {
          namespace = inner;
        }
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
      members: new MemberTable(this.survey, body, keyword === 'enum', constructor),
    };
  }

  private readUsings(isWanted: (stretch: Stretch) => boolean): Using[] {
    const usings: Using[] = [];
    for (const block of this.blocksOfUsings) {
      for (let index = 0; index < block.count; index++) {
        const stretch = block.stretch(index);
        const using =
          this.survey.text[stretch.headEnd] !== '{' && isWanted(stretch) && readUsing(this.survey.scan(stretch));
        if (using) usings.push(using);
      }
    }
    return usings;
  }
}

export const outlineOf = perObject(({ text }: SourceFile) => new Outline(text));

function readUsing(tokens: Tokens): Using | undefined {
  const { modifiers, next } = readHeader(tokens);
  if (!tokens.isWord(next, 'using')) return undefined;
  const isStatic = tokens.isWord(next + 1, 'static');
  const alias = tokens.kind(next + 2) === Kind.Equals ? tokens.source(next + 1) : undefined;
  const target = dottedNameAt(tokens, next + (alias ? 3 : isStatic ? 2 : 1));
  return { target, alias, isStatic, isGlobal: modifiers.includes('global') };
}

function readBases(tokens: Tokens, { from, to }: TokenRange): string[] {
  if (tokens.kind(from) !== Kind.Colon) return [];
  let end = from + 1;
  while (end < to && !tokens.isWord(end, 'where')) end = tokens.next(end);
  return tokens.split({ from: from + 1, to: end }, Kind.Comma).map((base) => dottedNameAt(tokens, base.from));
}

function dottedNameAt(tokens: Tokens, index: number): string {
  const names = [tokens.source(index)];
  for (let at = tokens.step(index); tokens.kind(at) === Kind.Dot; at = tokens.step(at + 1)) {
    names.push(tokens.source(at + 1));
  }
  return (names[0] === 'global' ? names.slice(1) : names).join('.');
}
