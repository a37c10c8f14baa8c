import { countBefore, getOrAdd, NONE } from '../../../text/collections';
import { type Span, touches } from '../../../text/span';
import { Kind } from '../tokens';
import type { MemberDeclaration, Members } from './declarations';
import { readHeader, TYPE_KEYWORDS } from './header';
import { capturedParameter, enumValue, readMembers } from './members';
import type { Block, Prescan } from './prescan';
import { hashOfWord } from './vocabulary';

/** The members of one type. Each declaration is read when it is first asked for. */
export class MemberTable implements Members {
  private byName: Map<string, MemberDeclaration[]> | undefined;
  private read: (readonly MemberDeclaration[] | undefined)[] | undefined;

  constructor(
    private readonly prescan: Prescan,
    private readonly body: Block | undefined,
    private readonly isEnum: boolean,
    private readonly primaryConstructor: MemberDeclaration | undefined,
  ) {}

  all(): MemberDeclaration[] {
    const inBody = Array.from({ length: this.body?.count ?? 0 }, (_, index) => this.declaredBy(index)).flat();
    return this.primaryConstructor ? [this.primaryConstructor, ...inBody] : inBody;
  }

  named(name: string): readonly MemberDeclaration[] {
    if (name === '' || !this.prescan.vocabulary.mayHave(hashOfWord(name))) return NONE;
    return getOrAdd((this.byName ??= new Map<string, MemberDeclaration[]>()), name, () => this.search(name));
  }

  private search(name: string): MemberDeclaration[] {
    const { prescan, body, primaryConstructor } = this;
    const found = primaryConstructor?.name === name ? [primaryConstructor] : [];
    for (let at = body?.start ?? 0; body && (at = prescan.text.indexOf(name, at)) >= 0 && at < body.end;) {
      const index = body.indexAt(at);
      const { headEnd, end } = body.stretch(index);
      if (at < headEnd) for (const member of this.declaredBy(index)) if (member.name === name) found.push(member);
      at = end;
    }
    const parameter = found.length === 0 && primaryConstructor?.parameters.find((other) => other.name === name);
    return primaryConstructor && parameter ? [capturedParameter(primaryConstructor, parameter)] : found;
  }

  at(offset: number): MemberDeclaration | undefined {
    const { body, primaryConstructor } = this;
    if (primaryConstructor && touches(primaryConstructor, offset)) return primaryConstructor;
    if (!body || offset < body.start) return undefined;
    const members = this.declaredBy(body.indexAt(offset));
    // The fields of one declaration share its span.
    const member = members[Math.max(0, countBefore(members, ({ nameStart }) => nameStart <= offset) - 1)];
    return member && touches(member, offset) ? member : undefined;
  }

  stretchAt(offset: number): Span | undefined {
    return this.body?.stretchAt(offset);
  }

  private declaredBy(index: number): readonly MemberDeclaration[] {
    const { body } = this;
    return body && index < body.count ? ((this.read ??= [])[index] ??= this.readDeclaration(body, index)) : NONE;
  }

  private readDeclaration(body: Block, index: number): readonly MemberDeclaration[] {
    const { prescan } = this;
    const { start, headEnd, end } = body.stretch(index);
    const tokens = prescan.scan({ start, end: this.isEnum ? end : Math.min(headEnd + 1, end) });
    if (this.isEnum) {
      const values = tokens.split({ from: 0, to: tokens.count }, Kind.Comma);
      return values.map(({ from }) => enumValue(tokens, readHeader(tokens, from)));
    }
    const header = readHeader(tokens);
    return TYPE_KEYWORDS.has(tokens.source(header.next)) ? NONE : readMembers(tokens, header, end);
  }
}
