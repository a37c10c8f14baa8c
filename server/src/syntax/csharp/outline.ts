import type { Attribute, MemberDeclaration, Outline, TypeDeclaration, Using } from './declarations';
import { ExpressionReader } from './expressionReader';
import { enumValue, type Header, primaryConstructor, readMembers } from './members';
import { stringFormAt } from './strings';
import { Kind, type TokenRange, type Tokens } from './tokens';

const TYPE_KEYWORDS = new Set(['class', 'struct', 'interface', 'enum', 'record']);
const MODIFIERS = new Set(
  `public private protected internal static readonly const abstract virtual override sealed new partial async extern
   unsafe volatile required event ref file global`.split(/\s+/),
);
const LONGEST_KEY = 200;
const DEEPEST_DECLARATION = 32;
const NONE: readonly never[] = [];

interface Container {
  readonly namespace: string;
  readonly type?: TypeDeclaration;
  readonly members?: MemberDeclaration[];
  readonly depth: number;
}

export function readOutline(tokens: Tokens): Outline {
  const reader = new OutlineReader(tokens);
  reader.readDeclarations({ from: 0, to: tokens.count }, { namespace: '', depth: 0 });
  return { types: reader.types, usings: reader.usings, strings: shortStringsIn(tokens) };
}

function shortStringsIn(tokens: Tokens): Outline['strings'] {
  const strings: Outline['strings'][number][] = [];
  for (let index = 0; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    if (kind !== Kind.String && kind !== Kind.InterpolationText) continue;
    const form = kind === Kind.String ? stringFormAt(tokens.text, tokens.start(index)) : undefined;
    const [start, end] = [
      tokens.start(index) + (form?.openerLength ?? 0),
      tokens.end(index) - (form?.closer.length ?? 0),
    ];
    if (end > start && end - start <= LONGEST_KEY) strings.push({ text: tokens.text.slice(start, end), start });
  }
  return strings;
}

class OutlineReader {
  readonly types: TypeDeclaration[] = [];
  readonly usings: Using[] = [];

  constructor(private readonly tokens: Tokens) {}

  readDeclarations({ from, to }: TokenRange, container: Container): void {
    const { tokens } = this;
    if (container.depth > DEEPEST_DECLARATION) return;
    for (let at = from; at < to;) {
      const header = this.readHeader(at);
      const range = { from: header.next, to: this.endOfDeclaration({ from: header.next, to }) };
      const word = tokens.source(range.from);
      if (word === 'namespace') this.readNamespace({ from: range.from + 1, to }, container);
      else if (word === 'using') this.readUsing(range, header);
      else if (TYPE_KEYWORDS.has(word)) this.readType(range, header, container);
      else container.members?.push(...readMembers(tokens, range, header));

      const isFileScoped = word === 'namespace' && tokens.kind(range.to - 1) === Kind.Semicolon;
      at = isFileScoped ? to : Math.max(range.to, at + 1);
    }
  }

  /** A declaration ends with a semicolon, or with its block unless an initialiser follows that. */
  private endOfDeclaration({ from, to }: TokenRange): number {
    const { tokens } = this;
    let hasValue = false;
    for (let at = from; at < to; at = tokens.next(at)) {
      const kind = tokens.kind(at);
      if (kind === Kind.Semicolon || kind === Kind.UnclosedString) return at + 1;
      if (kind === Kind.Equals || kind === Kind.Arrow) hasValue = true;
      if (kind === Kind.OpenBrace && !hasValue && tokens.kind(tokens.next(at)) !== Kind.Equals) return tokens.next(at);
    }
    return to;
  }

  private readHeader(from: number): Header {
    const { tokens } = this;
    let attributes: readonly Attribute[] = NONE;
    let next = from;
    for (; tokens.kind(next) === Kind.OpenBracket; next = tokens.next(next)) {
      attributes = [
        ...attributes,
        ...tokens.split(tokens.inside(next), Kind.Comma).map((it) => this.readAttribute(it)),
      ];
    }
    const modifiers: string[] = [];
    for (; MODIFIERS.has(tokens.source(next)); next++) modifiers.push(tokens.source(next));
    return { start: tokens.start(from), attributes, modifiers, next };
  }

  private readAttribute(range: TokenRange): Attribute {
    const open = this.tokens.find(range, Kind.OpenParen);
    const name = this.tokens.source(open - 1).replace(/Attribute$/, '');
    return { name, args: open < range.to ? new ExpressionReader(this.tokens).readArguments(open) : NONE };
  }

  private readNamespace(range: TokenRange, { namespace: outer, depth }: Container): void {
    const { tokens } = this;
    const end = tokens.find(range, Kind.OpenBrace, Kind.Semicolon);
    const name = this.dottedNameAt(range.from);
    const body = tokens.kind(end) === Kind.OpenBrace ? tokens.inside(end) : { from: end + 1, to: range.to };
    this.readDeclarations(body, { namespace: outer ? `${outer}.${name}` : name, depth: depth + 1 });
  }

  private readUsing({ from }: TokenRange, { modifiers }: Header): void {
    const { tokens } = this;
    const isStatic = tokens.isWord(from + 1, 'static');
    const alias = tokens.kind(from + 2) === Kind.Equals ? tokens.source(from + 1) : undefined;
    const target = this.dottedNameAt(from + (alias ? 3 : isStatic ? 2 : 1));
    this.usings.push({ target, alias, isStatic, isGlobal: modifiers.includes('global') });
  }

  private readType(range: TokenRange, header: Header, container: Container): void {
    const { tokens } = this;
    const nameAt = range.from + (TYPE_KEYWORDS.has(tokens.source(range.from + 1)) ? 2 : 1);
    const afterName = tokens.step(nameAt);
    const body = tokens.find(range, Kind.OpenBrace, Kind.Semicolon);
    const hasParameters = tokens.kind(afterName) === Kind.OpenParen;
    const members = hasParameters ? [primaryConstructor(tokens, nameAt, afterName)] : [];
    const type: TypeDeclaration = {
      keyword: tokens.source(range.from),
      name: tokens.source(nameAt),
      nameStart: tokens.start(nameAt),
      start: header.start,
      end: tokens.end(range.to - 1),
      modifiers: header.modifiers,
      attributes: header.attributes,
      namespace: container.namespace,
      outer: container.type,
      isGeneric: tokens.kind(nameAt + 1) === Kind.Less,
      bases: this.readBases({ from: hasParameters ? tokens.next(afterName) : afterName, to: body }),
      members,
    };
    this.types.push(type);

    if (tokens.kind(body) !== Kind.OpenBrace) return;
    if (type.keyword === 'enum') {
      const values = tokens.split(tokens.inside(body), Kind.Comma);
      members.push(...values.map(({ from }) => enumValue(tokens, this.readHeader(from))));
    } else {
      this.readDeclarations(tokens.inside(body), { ...container, type, members, depth: container.depth + 1 });
    }
  }

  private readBases({ from, to }: TokenRange): string[] {
    const { tokens } = this;
    if (tokens.kind(from) !== Kind.Colon) return [];
    let end = from + 1;
    while (end < to && !tokens.isWord(end, 'where')) end = tokens.next(end);
    return tokens.split({ from: from + 1, to: end }, Kind.Comma).map((base) => this.dottedNameAt(base.from));
  }

  private dottedNameAt(index: number): string {
    const { tokens } = this;
    const names = [tokens.source(index)];
    for (let at = tokens.step(index); tokens.kind(at) === Kind.Dot; at = tokens.step(at + 1)) {
      names.push(tokens.source(at + 1));
    }
    return names.slice(names[0] === 'global' ? 1 : 0).join('.');
  }
}
