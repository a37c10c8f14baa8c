import { getOrAdd } from '../../text/collections';
import { matchesIn } from '../../text/matches';
import type { Span } from '../../text/span';
import { declarationsAt, type MemberDeclaration, type Outline, type TypeDeclaration } from './declarations';
import type { Call, Creation, Expression, Name } from './expression';
import { ExpressionReader } from './expressionReader';
import { scanCSharp } from './scanner';
import { Kind, type Tokens } from './tokens';
import { variablesIn } from './variables';

/** One use of a name in code: a call, a creation, a read, or an assignment. */
export interface Site {
  readonly expression: Call | Creation | Name;
  readonly assigned: Expression | undefined;
  /** The whole chain that it is the start of, as in `Get(key).Default(text)`. */
  readonly chain: Expression;
  readonly type: TypeDeclaration | undefined;
  readonly member: MemberDeclaration | undefined;
}

/** Matches any word that ends with one of these. Looking behind as well would make the search several times slower. */
export const namesPattern = (names: readonly string[]): RegExp => new RegExp(`(?:${names.join('|')})(?!\\w)`, 'g');

/** The uses of some names, outside comments and strings. A text that mentions none is not even scanned. */
export function findSites(text: string, names: RegExp, outline: () => Outline): Site[] {
  const mentions = matchesIn(text, names);
  if (mentions.length === 0) return [];

  // A member can be scanned alone, unless a branch of #if may reach into it.
  const isDivisible = !text.includes('#endif');
  const scans = new Map<Span | undefined, Tokens>();
  const readers = new Map<MemberDeclaration | undefined, ExpressionReader>();
  return mentions.flatMap(({ index: offset, 0: name }) => {
    if (/\w/.test(text.charAt(offset - 1))) return [];
    const { type, member } = declarationsAt(outline(), offset);
    if (member?.nameStart === offset || type?.nameStart === offset) return [];

    const part = isDivisible && member && member.nameStart >= member.start ? member : undefined;
    const tokens = getOrAdd(scans, part, () => scanCSharp(text, part));
    const index = tokens.indexAt(offset);
    if (tokens.start(index) !== offset || !tokens.isWord(index, name)) return [];
    const reader = getOrAdd(readers, member, () => readerFor(tokens, member));
    const site = readSite(tokens, reader, index);
    return site ? { ...site, type, member } : [];
  });
}

function readerFor(tokens: Tokens, member: MemberDeclaration | undefined): ExpressionReader {
  if (!member) return new ExpressionReader(tokens);
  const afterName = tokens.step(tokens.indexAt(member.nameStart));
  const from = tokens.kind(afterName) === Kind.OpenParen ? tokens.next(afterName) : afterName;
  return new ExpressionReader(tokens, variablesIn(tokens, { from, to: tokens.indexAt(member.end) }, member.parameters));
}

function readSite(tokens: Tokens, reader: ExpressionReader, index: number): Omit<Site, 'type' | 'member'> | undefined {
  const from = startOfChain(tokens, index);
  const to = endOfLink(tokens, index);
  const expression = reader.read({ from, to });
  if (expression.kind !== 'call' && expression.kind !== 'new' && expression.kind !== 'name') return undefined;
  if (expression.nameStart !== tokens.start(index)) return undefined;

  let chainEnd = to;
  while (tokens.kind(chainEnd) === Kind.Dot && tokens.kind(chainEnd + 1) === Kind.Word) {
    chainEnd = endOfLink(tokens, chainEnd + 1);
  }
  const isAssigned = tokens.kind(to) === Kind.Equals;
  return {
    expression,
    assigned: isAssigned ? reader.read({ from: to + 1, to: tokens.endOfExpression(to + 1) }) : undefined,
    chain: chainEnd > to ? reader.read({ from, to: chainEnd }) : expression,
  };
}

/** The end of `Name`, `Name<T>` or `Name<T>(…)`. */
function endOfLink(tokens: Tokens, name: number): number {
  const after = tokens.step(name);
  return tokens.kind(after) === Kind.OpenParen ? tokens.next(after) : after;
}

/** Walks back from a name over its receivers. */
function startOfChain(tokens: Tokens, name: number): number {
  let start = name;
  while (tokens.kind(start - 1) === Kind.Dot) {
    let at = start - 2;
    if (tokens.kind(at) === Kind.Bang) at--;
    while (tokens.partner(at) < at && endsReceiver(tokens, tokens.partner(at) - 1)) at = tokens.partner(at) - 1;
    if (tokens.kind(at) === Kind.Greater) at = nameBeforeTypeArguments(tokens, at);
    start = Math.max(0, Math.min(at, tokens.partner(at)));
  }
  return tokens.isWord(start - 1, 'new') ? start - 1 : start;
}

const BEFORE_OPERAND = /^(return|in|await|else|case|is|throw|if|while|for|foreach|using|lock)$/;

/** Whether the brackets after this token belong to it, as arguments or an index. */
function endsReceiver(tokens: Tokens, index: number): boolean {
  const kind = tokens.kind(index);
  if (kind === Kind.Word) return !BEFORE_OPERAND.test(tokens.source(index));
  return kind === Kind.CloseBracket || (kind === Kind.Greater && nameBeforeTypeArguments(tokens, index) !== index);
}

function nameBeforeTypeArguments(tokens: Tokens, close: number): number {
  for (let open = close - 1; open > Math.max(0, close - 30); open--) {
    if (tokens.skipTypeArguments(open) === close + 1) return open - 1;
  }
  return close;
}
