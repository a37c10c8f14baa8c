import { NONE } from '../../../text/collections';
import { type Span, textOf } from '../../../text/span';
import { readRest } from '../parser/expressions';
import { Cursor } from '../parser/cursor';
import { Kind, type TokenRange, type Tokens } from '../tokens';
import type { MemberDeclaration, Parameter } from './declarations';
import type { Header } from './header';

type Shape = Pick<MemberDeclaration, 'kind' | 'type' | 'code'> & Partial<MemberDeclaration>;

const PARAMETER_MODIFIERS = new Set(['this', 'params', 'ref', 'out', 'in']);
const NAME_ENDERS = new Set<number>([Kind.OpenBrace, Kind.Arrow, Kind.Equals, Kind.Semicolon, Kind.Comma]);

/**
 * The members that one declaration makes: several for `string a, b;`, none if it is not understood. The tokens may stop
 * where its last code starts.
 */
export function readMembers(tokens: Tokens, header: Header, end: number): MemberDeclaration[] {
  const range = { from: header.next, to: tokens.count };
  let nameAt = range.from;
  let after = tokens.step(nameAt);
  while (after < range.to && !endsName(tokens, nameAt, after)) [nameAt, after] = [after, tokens.step(after)];
  if (after >= range.to || tokens.kind(nameAt) !== Kind.Word) return [];

  let typeEnd = nameAt;
  // An explicit implementation has the interface before its name.
  while (tokens.kind(typeEnd - 1) === Kind.Dot && typeEnd - 2 > range.from) typeEnd -= 2;
  const type = textOf(tokens.text, tokens.spanOf({ from: range.from, to: typeEnd }));

  const opener = tokens.kind(after);
  if (opener === Kind.OpenParen) {
    const parameters = readParameters(tokens, after);
    const code = { start: tokens.end(tokens.partner(after)), end };
    return [member(tokens, header, nameAt, { kind: type ? 'method' : 'constructor', type, end, parameters, code })];
  }
  if (opener === Kind.OpenBrace || opener === Kind.Arrow)
    return [member(tokens, header, nameAt, { kind: 'property', type, end, code: { start: tokens.start(after), end } })];

  return tokens.split({ from: nameAt, to: range.to }, Kind.Comma).map(({ from, to }) => {
    const code = { start: tokens.end(from), end: to < range.to ? tokens.start(to) : end };
    return member(tokens, header, from, { kind: 'field', type, end, code });
  });
}

const noCodeAfter = (tokens: Tokens, index: number): Span => ({ start: tokens.end(index), end: tokens.end(index) });

export const enumValue = (tokens: Tokens, header: Header): MemberDeclaration =>
  member(tokens, header, header.next, { kind: 'field', type: '', code: noCodeAfter(tokens, header.next) });

/** It reaches to the end of the type's head, where it passes values to its base class. */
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

const endsName = (tokens: Tokens, nameAt: number, after: number): boolean =>
  NAME_ENDERS.has(tokens.kind(after)) || (tokens.kind(after) === Kind.OpenParen && tokens.kind(nameAt) === Kind.Word);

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
  const attributes = from > range.from ? textOf(tokens.text, tokens.spanOf({ from: range.from, to: from })) : '';
  const modifier = PARAMETER_MODIFIERS.has(tokens.source(from)) ? tokens.source(from++) : undefined;
  const equals = tokens.find(range, Kind.Equals);
  return {
    name: tokens.source(equals - 1),
    type: textOf(tokens.text, tokens.spanOf({ from, to: equals - 1 })),
    modifier,
    defaultValue: equals < range.to ? readRest(new Cursor(tokens, { from: equals + 1, to: range.to })) : undefined,
    callerAttribute: /Caller(MemberName|ArgumentExpression|FilePath|LineNumber)/.exec(attributes)?.[0],
  };
}
