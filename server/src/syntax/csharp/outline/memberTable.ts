import { getOrAdd, NONE } from '../../../text/collections';
import { touches } from '../../../text/span';
import { Kind } from '../tokens';
import type { MemberDeclaration, Members } from './declarations';
import { readHeader, TYPE_KEYWORDS } from './header';
import { enumValue, readMembers } from './members';
import type { Block, Survey } from './survey';
import { hashOfWord } from './vocabulary';

/** The members of one type. Each declaration is read when it is first asked for. */
export class MemberTable implements Members {
  private byName: Map<string, MemberDeclaration[]> | undefined;
  private read: (readonly MemberDeclaration[] | undefined)[] | undefined;

  constructor(
    private readonly survey: Survey,
    private readonly body: Block | undefined,
    private readonly isEnum: boolean,
    private readonly primaryConstructor: MemberDeclaration | undefined,
  ) {}

  all(): MemberDeclaration[] {
    const inBody = Array.from({ length: this.body?.count ?? 0 }, (_, index) => this.declaredBy(index)).flat();
    return this.primaryConstructor ? [this.primaryConstructor, ...inBody] : inBody;
  }

  named(name: string): readonly MemberDeclaration[] {
    if (name === '' || !this.survey.vocabulary.mayHave(hashOfWord(name))) return NONE;
    return getOrAdd((this.byName ??= new Map<string, MemberDeclaration[]>()), name, () => this.search(name));
  }

  private search(name: string): MemberDeclaration[] {
    const { survey, body } = this;
    const found = this.primaryConstructor?.name === name ? [this.primaryConstructor] : [];
    for (let at = body?.start ?? 0; body && (at = survey.text.indexOf(name, at)) >= 0 && at < body.end;) {
      const index = body.indexAt(at);
      const { headEnd, end } = body.stretch(index);
      if (at < headEnd) for (const member of this.declaredBy(index)) if (member.name === name) found.push(member);
      at = end;
    }
    return found;
  }

  at(offset: number): MemberDeclaration | undefined {
    const { body, primaryConstructor } = this;
    if (primaryConstructor && touches(primaryConstructor, offset)) return primaryConstructor;
    return body && offset >= body.start
      ? this.declaredBy(body.indexAt(offset)).find((it) => touches(it, offset))
      : undefined;
  }

  private declaredBy(index: number): readonly MemberDeclaration[] {
    const { body } = this;
    return body && index < body.count ? ((this.read ??= [])[index] ??= this.readDeclaration(body, index)) : NONE;
  }

  private readDeclaration(body: Block, index: number): readonly MemberDeclaration[] {
    const { survey } = this;
    const { start, headEnd, end } = body.stretch(index);
    // The statements of a member matter only if it gives a string.
    const needsOnlyHead = survey.text[headEnd] === '{' && !/[sS]tring\b/.test(survey.text.slice(start, headEnd));
    const tokens = survey.scan({ start, end: needsOnlyHead ? headEnd + 1 : end });
    if (this.isEnum) {
      const values = tokens.split({ from: 0, to: tokens.count }, Kind.Comma);
      return values.map(({ from }) => enumValue(tokens, readHeader(tokens, from)));
    }
    const header = readHeader(tokens);
    return TYPE_KEYWORDS.has(tokens.source(header.next)) ? NONE : readMembers(tokens, header, end);
  }
}
