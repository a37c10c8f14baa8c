import { countBefore, getOrAdd, NONE } from '../../../text/collections';
import { type Span, touches } from '../../../text/span';
import type { MemberDeclaration, Members } from './declarations';
import { readHeader, TYPE_KEYWORDS } from './header';
import { capturedParameter, readEnumValues, readMembers } from './members';
import type { Block, Prescan } from './prescan';
import { hashOfWord } from './vocabulary';

/** The members of one type. Each declaration is read when it is first asked for. */
export class MemberTable implements Members {
  private byName: Map<string, MemberDeclaration[]> | undefined;
  private byDeclaration: (readonly MemberDeclaration[] | undefined)[] | undefined;

  constructor(
    private readonly prescan: Prescan,
    private readonly body: Block | undefined,
    private readonly isEnum: boolean,
    private readonly primaryConstructor: MemberDeclaration | undefined,
  ) {}

  all(): MemberDeclaration[] {
    const members: MemberDeclaration[] = [];
    if (this.primaryConstructor) members.push(this.primaryConstructor);
    const count = this.body?.count ?? 0;
    for (let index = 0; index < count; index++) {
      for (const member of this.declaredBy(index)) members.push(member);
    }
    return members;
  }

  named(name: string): readonly MemberDeclaration[] {
    if (name === '' || !this.prescan.vocabulary.mayHave(hashOfWord(name))) return NONE;
    this.byName ??= new Map<string, MemberDeclaration[]>();
    return getOrAdd(this.byName, name, () => this.search(name));
  }

  private search(name: string): MemberDeclaration[] {
    const { primaryConstructor } = this;
    const inBody = this.searchBody(name);
    if (!primaryConstructor) return inBody;
    if (primaryConstructor.name === name) return [primaryConstructor, ...inBody];
    if (inBody.length > 0) return inBody;

    const parameter = primaryConstructor.parameters.find((candidate) => candidate.name === name);
    if (!parameter) return [];
    return [capturedParameter(primaryConstructor, parameter)];
  }

  /** Searches the text for the name, so that only the declarations whose head mentions it are read. */
  private searchBody(name: string): MemberDeclaration[] {
    const { body } = this;
    const { text } = this.prescan;
    const found: MemberDeclaration[] = [];
    if (!body) return found;

    let mention = text.indexOf(name, body.start);
    while (mention >= 0 && mention < body.end) {
      const index = body.indexAt(mention);
      const { headEnd, end } = body.declarationSpan(index);
      if (mention < headEnd) {
        for (const member of this.declaredBy(index)) {
          if (member.name === name) found.push(member);
        }
      }
      mention = text.indexOf(name, end);
    }
    return found;
  }

  at(offset: number): MemberDeclaration | undefined {
    const { body, primaryConstructor } = this;
    if (primaryConstructor && touches(primaryConstructor, offset)) return primaryConstructor;
    if (!body || offset < body.start) return undefined;
    const members = this.declaredBy(body.indexAt(offset));
    // The fields of one declaration share its span.
    const startedCount = countBefore(members, ({ nameStart }) => nameStart <= offset);
    const member = members[Math.max(0, startedCount - 1)];
    if (!member || !touches(member, offset)) return undefined;
    return member;
  }

  declarationSpanAt(offset: number): Span | undefined {
    return this.body?.declarationSpanAt(offset);
  }

  private declaredBy(index: number): readonly MemberDeclaration[] {
    const { body } = this;
    if (!body || index >= body.count) return NONE;
    this.byDeclaration ??= [];
    this.byDeclaration[index] ??= this.readDeclaration(body, index);
    return this.byDeclaration[index];
  }

  private readDeclaration(body: Block, index: number): readonly MemberDeclaration[] {
    const { prescan } = this;
    const { start, headEnd, end } = body.declarationSpan(index);
    if (this.isEnum) return readEnumValues(prescan.scan({ start, end }));

    const tokens = prescan.scan({ start, end: Math.min(headEnd + 1, end) });
    const header = readHeader(tokens);
    const isNestedType = TYPE_KEYWORDS.has(tokens.source(header.next));
    if (isNestedType) return NONE;
    return readMembers(tokens, header, end);
  }
}
