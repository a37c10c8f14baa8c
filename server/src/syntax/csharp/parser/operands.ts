// What stands between operators: a name, a literal or a creation, with the calls and indexes that follow it.

import { NONE } from '../../../text/collections';
import { type Creation, type Expression, valuesOf } from '../expression';
import { lastNameOf } from '../outline/declarations';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';
import { readList } from './expressions';
import { readLiteral } from './literals';
import { endOfType, isPlainWord, readDeclaration, takeType } from './types';

const PREFIXES = new Set('! - + ~ ^ & * .. ++ -- await throw ref out in stackalloc'.split(' '));
const MAX_LINKS = 30;

/** Reads an operand. If none starts at the cursor, it returns an empty `unknown` and does not move. */
export function readOperand(cursor: Cursor): Expression {
  const from = cursor.at;
  const operator = cursor.source;
  if (PREFIXES.has(operator)) {
    cursor.skip();
    let operand: Expression | undefined;
    if (operator === 'out') operand = readDeclaration(cursor);
    operand ??= cursor.nested(readOperand);
    return { kind: 'operation', ...cursor.spanFrom(from), operator, operands: [operand] };
  }
  if (startsCast(cursor)) {
    const inside = cursor.inside();
    const type = takeType(inside, endOfType(inside));
    const operand = cursor.nested(readOperand);
    return { kind: 'cast', ...cursor.spanFrom(from), type, operand };
  }
  return readChain(cursor);
}

const AFTER_CAST = new Set<number>([Kind.String, Kind.InterpolationStart, Kind.Number, Kind.Character, Kind.OpenParen]);

function startsCast(cursor: Cursor): boolean {
  if (cursor.kind !== Kind.OpenParen) return false;
  const close = cursor.tokens.partner(cursor.at);
  if (!isPlainWord(cursor, close + 1) && !AFTER_CAST.has(cursor.kindAt(close + 1))) return false;
  cursor.at++;
  const isType = endOfType(cursor) === close && close > cursor.at;
  cursor.at--;
  return isType;
}

function readChain(cursor: Cursor): Expression {
  const from = cursor.at;
  const earlier: Expression[] = [];
  let chain = readPrimary(cursor);
  if (cursor.at === from) return chain;
  for (let count = 1; ; count++) {
    const longer = readLink(cursor, chain, from);
    if (!longer) break;
    chain = longer;
    // Each link makes the tree deeper, so a very long chain is cut into parts.
    if (count % MAX_LINKS === 0) {
      earlier.push(chain);
      chain = cursor.unknownFrom(cursor.at);
    }
  }
  if (earlier.length === 0) return chain;
  return cursor.unknownFrom(from, [...earlier, chain]);
}

/** Reads one member access, index, call or postfix operator after `receiver`, if one follows. */
function readLink(cursor: Cursor, receiver: Expression, from: number): Expression | undefined {
  const { tokens } = cursor;
  if (cursor.take(Kind.Dot)) {
    if (cursor.kind !== Kind.Word) return receiver;
    return readNamed(cursor, receiver, from);
  }
  if (cursor.take(Kind.Bang)) return receiver;
  if (cursor.kind === Kind.Question && tokens.text[tokens.end(cursor.at)] === '[') cursor.skip();

  if (cursor.kind === Kind.OpenBracket) {
    const index = readList(cursor.inside());
    return { kind: 'element', ...cursor.spanFrom(from), receiver, index };
  }
  if (cursor.kind === Kind.OpenParen) {
    const args = valuesOf(readList(cursor.inside()));
    return cursor.unknownFrom(from, [receiver, ...args]);
  }
  const operator = cursor.source;
  if (operator !== '++' && operator !== '--') return undefined;
  cursor.skip();
  return { kind: 'operation', ...cursor.spanFrom(from), operator, operands: [receiver] };
}

function readPrimary(cursor: Cursor): Expression {
  const from = cursor.at;
  const literal = readLiteral(cursor);
  if (literal) return literal;
  if (cursor.isWord('new')) return readCreation(cursor);

  const { kind } = cursor;
  if (kind === Kind.Word) return readNamed(cursor, undefined, from);
  if (kind !== Kind.OpenParen && kind !== Kind.OpenBracket && kind !== Kind.OpenBrace) return cursor.unknownFrom(from);
  const items = readList(cursor.inside());
  const [first] = items;
  if (kind === Kind.OpenParen && first && items.length === 1) return first.value;
  return { kind: 'collection', ...cursor.spanFrom(from), items };
}

function readNamed(cursor: Cursor, receiver: Expression | undefined, from: number): Expression {
  const { tokens } = cursor;
  const name = cursor.source;
  const nameStart = tokens.start(cursor.at);
  cursor.skip();
  const typeArguments = readTypeArguments(cursor);
  const start = tokens.start(from);
  if (cursor.kind !== Kind.OpenParen)
    return {
      kind: 'name',
      start,
      end: tokens.end(cursor.at - 1),
      name,
      nameStart,
      receiver,
      typeArguments,
      variable: undefined,
      parent: undefined,
    };

  const args = readList(cursor.inside());
  const end = tokens.end(cursor.at - 1);
  if (name === 'nameof' && !receiver) {
    const named = args[0]?.value;
    if (named?.kind === 'name') return { kind: 'text', start, end, value: named.name };
  }
  return { kind: 'call', start, end, name, nameStart, receiver, typeArguments, args, parent: undefined };
}

function readTypeArguments(cursor: Cursor): string | undefined {
  const { tokens, at } = cursor;
  if (cursor.kind !== Kind.Less) return undefined;
  const end = tokens.skipTypeArguments(at);
  // `a < b, c > d` is two comparisons.
  if (end === at || isPlainWord(cursor, end) || cursor.kindAt(end) === Kind.Number) return undefined;
  cursor.at = end;
  return tokens.text.slice(tokens.end(at), tokens.start(end - 1));
}

function readCreation(cursor: Cursor): Creation {
  const { tokens } = cursor;
  const from = cursor.at;
  cursor.at++;
  const isTargetTyped = cursor.kind === Kind.OpenParen && cursor.kindAt(tokens.next(cursor.at)) !== Kind.OpenBracket;
  const type = isTargetTyped ? '' : takeType(cursor, endOfType(cursor));
  const dotted = /^[^<[?(\s]*/.exec(type)?.[0] ?? '';
  const name = lastNameOf(dotted.replace('::', '.'));
  // A creation without a type is found by its keyword.
  let nameStart = tokens.start(from);
  if (name !== '') nameStart = tokens.start(from + 1) + dotted.length - name.length;

  const isArray = type.endsWith(']') || cursor.kind === Kind.OpenBracket;
  let args: Creation['args'] = NONE;
  if (cursor.kind === Kind.OpenParen || cursor.kind === Kind.OpenBracket) args = readList(cursor.inside());
  let initializers: Creation['initializers'] = NONE;
  if (cursor.kind === Kind.OpenBrace) initializers = valuesOf(readList(cursor.inside()));
  return { kind: 'new', ...cursor.spanFrom(from), name, nameStart, type, isArray, isTargetTyped, args, initializers };
}
