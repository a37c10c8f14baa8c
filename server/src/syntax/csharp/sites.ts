import { getOrAdd } from '../../text/collections';
import { offsetsOf } from '../../text/matches';
import type { Span } from '../../text/span';
import type { Call, Creation, Expression, Name } from './expression';
import { ExpressionReader } from './expressionReader';
import type { MemberDeclaration, TypeDeclaration } from './outline/declarations';
import type { Outline } from './outline/outline';
import { Kind, type Tokens } from './tokens';
import { isWrittenTo, variablesIn } from './variables';

/** One use of a name in code: a call, a creation, a read, or an assignment. */
export interface Site {
  readonly expression: Call | Creation | Name;
  readonly assigned: Expression | undefined;
  /** Also by `+=` and the like, or as a `ref` or `out` argument. */
  readonly isWritten: boolean;
  /** The whole chain that it is the start of, as in `Get(key).Default(text)`. */
  readonly chain: Expression;
  readonly type: TypeDeclaration | undefined;
  readonly member: MemberDeclaration | undefined;
}

/** The uses of some names, outside comments and strings. Only the members that mention one are scanned. */
export function findSites(outline: Outline, names: readonly string[]): Site[] {
  const { survey } = outline;
  const scans = new Map<Span | undefined, Tokens>();
  const readers = new Map<MemberDeclaration | undefined, ExpressionReader>();
  const sites: Site[] = [];
  for (const name of names) {
    for (const offset of mentionsOf(name, survey.text)) {
      const { type, member } = outline.declarationsAt(offset);
      if (member?.nameStart === offset || type?.nameStart === offset) continue;
      const part = member && member.nameStart >= member.start ? member : undefined;
      const tokens = getOrAdd(scans, part, () => survey.scan(part ?? { start: 0, end: survey.text.length }));
      const index = tokens.indexAt(offset);
      if (tokens.start(index) !== offset || !tokens.isWord(index, name)) continue;
      const reader = getOrAdd(readers, member, () => readerFor(tokens, member));
      const site = readSite(tokens, reader, index, type, member);
      if (site) sites.push(site);
    }
  }
  return sites.sort((a, b) => a.expression.nameStart - b.expression.nameStart);
}

const mentionsOf = (name: string, text: string): number[] =>
  offsetsOf(name, text).filter((at) => !/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length)));

function readerFor(tokens: Tokens, member: MemberDeclaration | undefined): ExpressionReader {
  if (!member) return new ExpressionReader(tokens);
  const afterName = tokens.step(tokens.indexAt(member.nameStart));
  const from = tokens.kind(afterName) === Kind.OpenParen ? tokens.next(afterName) : afterName;
  return new ExpressionReader(tokens, variablesIn(tokens, { from, to: tokens.indexAt(member.end) }, member.parameters));
}

function readSite(
  tokens: Tokens,
  reader: ExpressionReader,
  index: number,
  type: Site['type'],
  member: Site['member'],
): Site | undefined {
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
    isWritten: isWrittenTo(tokens, { from, to }),
    chain: chainEnd > to ? reader.read({ from, to: chainEnd }) : expression,
    type,
    member,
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
