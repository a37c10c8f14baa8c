// The patterns of `is`, `case` and `switch` expressions. Only constants are understood; the rest may declare variables.

import { type Branch, dottedName, type Expression } from '../expression';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';
import { readRest } from './expressions';
import { readLiteral } from './literals';
import { readOperand } from './operands';
import { endOfType, isPlainWord, readDeclaredName, takeType } from './types';

const BEFORE_CONSTANT = new Set(['<', '>', '<=', '>=']);
const OPENERS = new Set<number>([Kind.OpenParen, Kind.OpenBrace, Kind.OpenBracket]);

export function readPattern(cursor: Cursor): Expression {
  const from = cursor.at;
  const first = cursor.nested(readSinglePattern);
  const operands = [first];
  let hasOnlyOr = true;
  while (cursor.isWord('or') || cursor.isWord('and')) {
    hasOnlyOr &&= cursor.isWord('or');
    cursor.skip();
    operands.push(cursor.nested(readSinglePattern));
  }
  if (operands.length === 1) return first;
  if (!hasOnlyOr) return cursor.unknownFrom(from, operands);
  return { kind: 'operation', ...cursor.spanFrom(from), operator: 'or', operands };
}

/** Reads all that is left at a cursor as a pattern and its `when` clause. Returns undefined for the discard `_`. */
export function readCase(cursor: Cursor): Expression | undefined {
  const from = cursor.at;
  const pattern = readPattern(cursor);
  if (cursor.isDone) {
    const isDiscard = dottedName(pattern) === '_';
    return isDiscard ? undefined : pattern;
  }
  cursor.takeWord('when');
  const condition = readRest(cursor);
  return cursor.unknownFrom(from, [pattern, condition]);
}

/** Reads the arms of a `switch` expression, from a cursor between its braces. */
export function readSwitchArms(arms: Cursor): Branch<Expression>[] {
  const branches: Branch<Expression>[] = [];
  while (!arms.isDone) {
    const condition = readCase(arms.upTo(arms.find(Kind.Arrow)));
    arms.take(Kind.Arrow);
    const body = readRest(arms.upTo(arms.find(Kind.Comma)));
    branches.push({ condition, body });
    arms.take(Kind.Comma);
  }
  return branches;
}

function readSinglePattern(cursor: Cursor): Expression {
  const from = cursor.at;
  if (cursor.takeWord('not')) {
    const operand = cursor.nested(readSinglePattern);
    return { kind: 'operation', ...cursor.spanFrom(from), operator: 'not', operands: [operand] };
  }
  if (BEFORE_CONSTANT.has(cursor.source)) {
    cursor.skip();
    const bound = readOperand(cursor);
    return cursor.unknownFrom(from, [bound]);
  }
  const literal = readLiteral(cursor);
  if (literal) return literal;

  let typeEnd = from;
  if (cursor.kind === Kind.Word) typeEnd = endOfType(cursor, { mayBeNullable: false });
  const isPlain = !OPENERS.has(cursor.kindAt(typeEnd)) && !isPlainWord(cursor, typeEnd);
  if (isPlain || cursor.isWord('nameof')) return readOperand(cursor);

  const type = takeType(cursor, typeEnd);
  const parts: Expression[] = [];
  while (OPENERS.has(cursor.kind)) readInnerPatterns(cursor.inside(), parts);
  if (!isPlainWord(cursor, cursor.at)) return cursor.unknownFrom(from, parts);
  const declared = readDeclaredName(cursor, type);
  if (parts.length === 0) return declared;
  return cursor.unknownFrom(from, [...parts, declared]);
}

function readInnerPatterns(list: Cursor, patterns: Expression[]): void {
  while (!list.isDone) {
    const item = list.upTo(list.find(Kind.Comma));
    const colon = item.find(Kind.Colon);
    if (item.kindAt(colon) === Kind.Colon) item.at = colon + 1;
    patterns.push(readPattern(item));
    list.take(Kind.Comma);
  }
}
