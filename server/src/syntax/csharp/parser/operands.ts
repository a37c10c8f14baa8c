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

/** Gives an empty `unknown`, and stays where it is, if no operand starts here. */
export function readOperand(cursor: Cursor): Expression {
  const from = cursor.at;
  const operator = cursor.source;
  if (PREFIXES.has(operator)) {
    cursor.skip();
    const declared = operator === 'out' ? readDeclaration(cursor) : undefined;
    const operand = declared ?? cursor.nested(readOperand);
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
  for (let count = 1, longer; (longer = readLink(cursor, chain, from)); count++) {
    chain = longer;
    // Each link makes the tree deeper, so a very long chain is cut into pieces.
    if (count % MAX_LINKS === 0) {
      earlier.push(chain);
      chain = cursor.unknownFrom(cursor.at);
    }
  }
  return earlier.length > 0 ? cursor.unknownFrom(from, [...earlier, chain]) : chain;
}

function readLink(cursor: Cursor, receiver: Expression, from: number): Expression | undefined {
  const { tokens } = cursor;
  if (cursor.take(Kind.Dot)) return cursor.kind === Kind.Word ? readNamed(cursor, receiver, from) : receiver;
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
  const named = name === 'nameof' && !receiver ? args[0]?.value : undefined;
  if (named?.kind === 'name') return { kind: 'text', start, end, value: named.name };
  return { kind: 'call', start, end, name, nameStart, receiver, typeArguments, args, parent: undefined };
}

function readTypeArguments(cursor: Cursor): string | undefined {
  const { tokens, at } = cursor;
  const end = cursor.kind === Kind.Less ? tokens.skipTypeArguments(at) : at;
  // `a < b, c > d` is two comparisons.
  if (end === at || isPlainWord(cursor, end) || cursor.kindAt(end) === Kind.Number) return undefined;
  cursor.at = end;
  return tokens.text.slice(tokens.end(at), tokens.start(end - 1));
}

function readCreation(cursor: Cursor): Creation {
  const { tokens } = cursor;
  const from = cursor.at++;
  const isTargetTyped = cursor.kind === Kind.OpenParen && cursor.kindAt(tokens.next(cursor.at)) !== Kind.OpenBracket;
  const type = isTargetTyped ? '' : takeType(cursor, endOfType(cursor));
  const dotted = /^[^<[?(\s]*/.exec(type)?.[0] ?? '';
  const name = lastNameOf(dotted.replace('::', '.'));
  const nameStart = name === '' ? tokens.start(from) : tokens.start(from + 1) + dotted.length - name.length;

  const isArray = type.endsWith(']') || cursor.kind === Kind.OpenBracket;
  const args = cursor.kind === Kind.OpenParen || cursor.kind === Kind.OpenBracket ? readList(cursor.inside()) : NONE;
  const initializers = cursor.kind === Kind.OpenBrace ? valuesOf(readList(cursor.inside())) : NONE;
  return { kind: 'new', ...cursor.spanFrom(from), name, nameStart, type, isArray, isTargetTyped, args, initializers };
}
