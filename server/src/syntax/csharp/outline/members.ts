import { NONE } from '../../../text/collections';
import { emptySpanAt, textOf } from '../../../text/span';
import { readRest } from '../parser/expressions';
import { Cursor } from '../parser/cursor';
import { Kind, type TokenRange, type Tokens } from '../tokens';
import type { MemberDeclaration, Parameter } from './declarations';
import { type Header, readHeader } from './header';

type Shape = Pick<MemberDeclaration, 'kind' | 'type' | 'code'> & Partial<MemberDeclaration>;

const PARAMETER_MODIFIERS = new Set(['this', 'params', 'ref', 'out', 'in']);
const AFTER_NAME = new Set<number>([Kind.OpenBrace, Kind.Arrow, Kind.Equals, Kind.Semicolon, Kind.Comma]);

/**
 * The members that one declaration makes: several for `string a, b;`, none if it is not understood. The tokens need
 * only reach to where the code of the last member starts; `end` is the offset at which the declaration ends.
 */
export function readMembers(tokens: Tokens, header: Header, end: number): MemberDeclaration[] {
  const range = { from: header.next, to: tokens.count };
  let nameAt = range.from;
  let after = tokens.step(nameAt);
  while (after < range.to && !endsName(tokens, nameAt, after)) {
    nameAt = after;
    after = tokens.step(after);
  }
  if (after >= range.to || tokens.kind(nameAt) !== Kind.Word) return [];

  let typeEnd = nameAt;
  // An explicit implementation has the interface before its name.
  while (tokens.kind(typeEnd - 1) === Kind.Dot && typeEnd - 2 > range.from) typeEnd -= 2;
  const type = textOf(tokens.text, tokens.spanOf({ from: range.from, to: typeEnd }));

  const opener = tokens.kind(after);
  if (opener === Kind.OpenParen) {
    const parameters = readParameters(tokens, after);
    const code = { start: tokens.end(tokens.partner(after)), end };
    const kind = type ? 'method' : 'constructor';
    return [member(tokens, header, nameAt, { kind, type, end, parameters, code })];
  }
  if (opener === Kind.OpenBrace || opener === Kind.Arrow) {
    const code = { start: tokens.start(after), end };
    return [member(tokens, header, nameAt, { kind: 'property', type, end, code })];
  }

  return tokens.split({ from: nameAt, to: range.to }, Kind.Comma).map(({ from, to }) => {
    const code = { start: tokens.end(from), end: to < range.to ? tokens.start(to) : end };
    return member(tokens, header, from, { kind: 'field', type, end, code });
  });
}

/** The values of an enum, as fields without code. */
export function readEnumValues(tokens: Tokens): MemberDeclaration[] {
  return tokens.split({ from: 0, to: tokens.count }, Kind.Comma).map(({ from }) => {
    const header = readHeader(tokens, from);
    const code = emptySpanAt(tokens.end(header.next));
    return member(tokens, header, header.next, { kind: 'field', type: '', code });
  });
}

/** A primary constructor reaches to the end of its type's head, where it passes values to the base class. */
export function primaryConstructor(tokens: Tokens, nameAt: number, open: number): MemberDeclaration {
  const header = { start: tokens.start(open), attributes: [], modifiers: ['public'], next: nameAt };
  const end = tokens.end(tokens.count - 1);
  return member(tokens, header, nameAt, {
    kind: 'constructor',
    type: '',
    parameters: readParameters(tokens, open),
    end,
    code: { start: tokens.end(tokens.partner(open)), end },
  });
}

/** The other members of a type see a parameter of its primary constructor as if it were a field. */
export function capturedParameter(constructor: MemberDeclaration, { name, type }: Parameter): MemberDeclaration {
  const { start, end } = constructor;
  const code = { start: end, end };
  return {
    kind: 'field',
    name,
    nameStart: start,
    start,
    end,
    attributes: NONE,
    modifiers: NONE,
    type,
    parameters: NONE,
    code,
  };
}

function endsName(tokens: Tokens, nameAt: number, after: number): boolean {
  const follower = tokens.kind(after);
  if (follower === Kind.OpenParen) return tokens.kind(nameAt) === Kind.Word;
  return AFTER_NAME.has(follower);
}

function member(
  tokens: Tokens,
  { start, attributes, modifiers }: Header,
  nameAt: number,
  shape: Shape,
): MemberDeclaration {
  return {
    kind: shape.kind,
    name: tokens.source(nameAt),
    nameStart: tokens.start(nameAt),
    start,
    end: shape.end ?? tokens.end(nameAt),
    attributes,
    modifiers,
    type: shape.type,
    parameters: shape.parameters ?? NONE,
    code: shape.code,
  };
}

function readParameters(tokens: Tokens, open: number): readonly Parameter[] {
  if (tokens.partner(open) <= open + 1) return NONE;
  return tokens.split(tokens.inside(open), Kind.Comma).map((range) => readParameter(tokens, range));
}

function readParameter(tokens: Tokens, range: TokenRange): Parameter {
  let from = range.from;
  while (tokens.kind(from) === Kind.OpenBracket) from = tokens.next(from);
  const attributes = textOf(tokens.text, tokens.spanOf({ from: range.from, to: from }));

  let modifier: string | undefined;
  if (PARAMETER_MODIFIERS.has(tokens.source(from))) {
    modifier = tokens.source(from);
    from++;
  }

  const equals = tokens.find(range, Kind.Equals);
  let defaultValue: Parameter['defaultValue'];
  if (equals < range.to) defaultValue = readRest(new Cursor(tokens, { from: equals + 1, to: range.to }));

  return {
    name: tokens.source(equals - 1),
    type: textOf(tokens.text, tokens.spanOf({ from, to: equals - 1 })),
    modifier,
    defaultValue,
    callerAttribute: /Caller(MemberName|ArgumentExpression|FilePath|LineNumber)/.exec(attributes)?.[0],
  };
}
