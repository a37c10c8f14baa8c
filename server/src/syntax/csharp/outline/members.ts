import { NONE } from '../../../text/collections';
import { textOf } from '../../../text/span';
import type { Expression } from '../expression';
import { ExpressionReader } from '../expressionReader';
import { Kind, type TokenRange, type Tokens } from '../tokens';
import { variablesIn } from '../variables';
import { isStringType, type MemberDeclaration, type Parameter } from './declarations';
import type { Header } from './header';

type Shape = Pick<MemberDeclaration, 'kind' | 'type'> & Partial<MemberDeclaration>;

const PARAMETER_MODIFIERS = new Set(['this', 'params', 'ref', 'out', 'in']);
const NAME_ENDERS = new Set<number>([Kind.OpenBrace, Kind.Arrow, Kind.Equals, Kind.Semicolon, Kind.Comma]);

/** `a.b.c` and nothing else. */
function isAlias(tokens: Tokens, { from, to }: TokenRange): boolean {
  let at = from;
  while (tokens.kind(at) === Kind.Word && tokens.kind(at + 1) === Kind.Dot) at += 2;
  return at > from && at === to - 1;
}

/** The members that one declaration makes: several for `string a, b;`, none if it is not understood. */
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
    const body = { from: tokens.next(after), to: range.to };
    const value = isStringType(type) ? returnedValue(tokens, body, parameters) : undefined;
    return [member(tokens, header, nameAt, { kind: type ? 'method' : 'constructor', type, end, parameters, value })];
  }
  if (opener === Kind.OpenBrace || opener === Kind.Arrow) {
    const { value, isAssignable } = readProperty(tokens, { from: after, to: range.to }, type);
    return [member(tokens, header, nameAt, { kind: 'property', type, end, value, isAssignable })];
  }

  const isAssignable = !header.modifiers.includes('const') && !header.modifiers.includes('readonly');
  return tokens.split(withoutSemicolon(tokens, { from: nameAt, to: range.to }), Kind.Comma).map(({ from, to }) => {
    const initializer = { from: from + 2, to };
    const value =
      to > from + 2 && (isStringType(type) || isAlias(tokens, initializer))
        ? new ExpressionReader(tokens).read(initializer)
        : undefined;
    return member(tokens, header, from, { kind: 'field', type, end, value, isAssignable });
  });
}

export const enumValue = (tokens: Tokens, header: Header): MemberDeclaration =>
  member(tokens, header, header.next, { kind: 'field', type: '' });

export function primaryConstructor(tokens: Tokens, nameAt: number, open: number): MemberDeclaration {
  const header = { start: tokens.start(open), attributes: [], modifiers: ['public'], next: nameAt };
  const parameters = readParameters(tokens, open);
  return member(tokens, header, nameAt, {
    kind: 'constructor',
    type: '',
    parameters,
    end: tokens.end(tokens.partner(open)),
  });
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
    value: shape.value,
    isAssignable: shape.isAssignable ?? false,
  };
}

function readProperty(
  tokens: Tokens,
  body: TokenRange,
  type: string,
): Pick<MemberDeclaration, 'value' | 'isAssignable'> {
  const isArrowAlias =
    tokens.kind(body.from) === Kind.Arrow && isAlias(tokens, { from: body.from + 1, to: body.to - 1 });
  if (!isStringType(type) && !isArrowAlias) return { value: undefined, isAssignable: false };
  if (tokens.kind(body.from) === Kind.Arrow) return { value: returnedValue(tokens, body), isAssignable: false };

  const accessors = tokens.inside(body.from);
  let isAssignable = false;
  let value: Expression | undefined;
  for (let at = accessors.from; at < accessors.to; at = tokens.next(at)) {
    if (tokens.isWord(at, 'set') || tokens.isWord(at, 'init')) isAssignable = true;
    if (tokens.isWord(at, 'get') && tokens.kind(at + 1) !== Kind.Semicolon) {
      value = returnedValue(tokens, { from: at + 1, to: accessors.to });
    }
  }
  const initializer = withoutSemicolon(tokens, { from: accessors.to + 2, to: body.to });
  if (initializer.from < initializer.to) value = new ExpressionReader(tokens).read(initializer);
  return { value, isAssignable };
}

/** What `=> x;` or a block gives back. */
function returnedValue(
  tokens: Tokens,
  body: TokenRange,
  parameters: readonly Parameter[] = NONE,
): Expression | undefined {
  const opener = tokens.find(body, Kind.Arrow, Kind.OpenBrace);
  if (opener === body.to) return undefined;
  const reader = new ExpressionReader(tokens, variablesIn(tokens, body, parameters));
  const valueAfter = (index: number): Expression =>
    reader.read({ from: index + 1, to: tokens.endOfExpression(index + 1) });
  if (tokens.kind(opener) === Kind.Arrow) return valueAfter(opener);

  const block = tokens.inside(opener);
  const options: Expression[] = [];
  for (let at = block.from; at < block.to; at++) if (tokens.isWord(at, 'return')) options.push(valueAfter(at));
  return options.length > 1 ? { kind: 'choice', ...tokens.spanOf(block), options } : options[0];
}

function readParameters(tokens: Tokens, open: number): readonly Parameter[] {
  if (tokens.partner(open) <= open + 1) return NONE;
  return tokens.split(tokens.inside(open), Kind.Comma).map((range) => {
    let from = range.from;
    while (tokens.kind(from) === Kind.OpenBracket) from = tokens.next(from);
    const modifier = PARAMETER_MODIFIERS.has(tokens.source(from)) ? tokens.source(from++) : undefined;
    const equals = tokens.find(range, Kind.Equals);
    return {
      name: tokens.source(equals - 1),
      type: textOf(tokens.text, tokens.spanOf({ from, to: equals - 1 })),
      modifier,
      defaultValue:
        equals < range.to ? new ExpressionReader(tokens).read({ from: equals + 1, to: range.to }) : undefined,
    };
  });
}

const withoutSemicolon = (tokens: Tokens, { from, to }: TokenRange): TokenRange => ({
  from,
  to: tokens.kind(to - 1) === Kind.Semicolon ? to - 1 : to,
});
