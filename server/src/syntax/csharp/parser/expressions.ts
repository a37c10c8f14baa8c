// Expressions by the precedence of their operators, and lists of them. Any tokens give a tree.

import { NONE } from '../../../text/collections';
import type { Argument, Branch, Expression } from '../expression';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';
import { readLambda } from './lambdas';
import { readOperand } from './operands';
import { readPattern, readSwitchArms } from './patterns';
import { endOfType, readDeclaration, takeType } from './types';

/** The loosest first. Arithmetic and bitwise operators only need to be apart from the others. */
const PRECEDENCE = new Map(
  ['??', '||', '&&', '| ^ &', '== !=', '< > <= >= is as', '+', '- * / % ..', 'switch with'].flatMap(
    (operators, level) => operators.split(' ').map((operator) => [operator, level] as const),
  ),
);
const MAX_OPERATIONS_IN_A_ROW = 30;

export function readExpression(cursor: Cursor): Expression {
  return cursor.nested(readAssignment);
}

/** All that is left at a cursor, as one expression. */
export function readRest(cursor: Cursor): Expression {
  return readUpTo(cursor, Kind.End);
}

/** Arguments, the items of a collection or initialisers, from a cursor between their brackets. */
export function readList(list: Cursor): readonly Argument[] {
  const items: Argument[] = [];
  while (!list.isDone) {
    if (list.take(Kind.Comma)) continue;
    const isNamed = list.kind === Kind.Word && list.kindAt(list.at + 1) === Kind.Colon;
    const name = isNamed ? list.source : undefined;
    if (isNamed) list.at += 2;
    const value = readDeclaration(list) ?? readUpTo(list, Kind.Comma);
    items.push(name === undefined ? { value } : { name, value });
  }
  // A copy has no spare room, and these lists are the most of what is kept of a large mod's code.
  return items.length === 0 ? NONE : items.slice();
}

/** What follows an expression before its end is not understood, but may still have calls in it. */
function readUpTo(cursor: Cursor, ender: number): Expression {
  const from = cursor.at;
  const parts: Expression[] = [];
  while (!cursor.isDone && cursor.kind !== ender) {
    const before = cursor.at;
    parts.push(readExpression(cursor));
    if (cursor.at === before) cursor.skip();
  }
  const [first] = parts;
  return first && parts.length === 1 ? first : cursor.unknownFrom(from, parts);
}

function readAssignment(cursor: Cursor): Expression {
  const from = cursor.at;
  const target = readLambda(cursor) ?? readConditional(cursor);
  if (cursor.kind !== Kind.Equals && cursor.kind !== Kind.Mutation) return target;
  const operator = cursor.source;
  cursor.skip();
  const value = readExpression(cursor);
  return { kind: 'assignment', ...cursor.spanFrom(from), target, operator, value };
}

/** `a ? b : c ? d : e` is one choice with three branches. */
function readConditional(cursor: Cursor): Expression {
  const from = cursor.at;
  const branches: Branch<Expression>[] = [];
  let last = readOperations(cursor, 0);
  while (cursor.take(Kind.Question)) {
    branches.push({ condition: last, body: readExpression(cursor) });
    cursor.take(Kind.Colon);
    last = readLambda(cursor) ?? readOperations(cursor, 0);
  }
  if (branches.length === 0) return last;
  branches.push({ condition: undefined, body: last });
  return { kind: 'choice', ...cursor.spanFrom(from), branches };
}

function readOperations(cursor: Cursor, lowestLevel: number): Expression {
  const from = cursor.at;
  let left = readOperand(cursor);
  const earlier: Expression[] = [];
  for (let count = 1; (PRECEDENCE.get(cursor.source) ?? -1) >= lowestLevel; count++) {
    left = readOperation(cursor, left, from);
    // Each operation makes the tree deeper, so a very long row of them is cut into pieces.
    if (count % MAX_OPERATIONS_IN_A_ROW === 0) {
      earlier.push(left);
      left = cursor.unknownFrom(cursor.at);
    }
  }
  return earlier.length > 0 ? cursor.unknownFrom(from, [...earlier, left]) : left;
}

function readOperation(cursor: Cursor, left: Expression, from: number): Expression {
  const operator = cursor.source;
  if (cursor.takeWord('as')) {
    const type = takeType(cursor, endOfType(cursor, { mayBeNullable: false }));
    return { kind: 'cast', ...cursor.spanFrom(from), type, operand: left };
  }
  if (cursor.takeWord('switch')) {
    const branches = cursor.kind === Kind.OpenBrace ? readSwitchArms(cursor.inside()) : [];
    return { kind: 'choice', ...cursor.spanFrom(from), subject: left, branches };
  }

  const tighter = (PRECEDENCE.get(operator) ?? 0) + 1;
  const operands = [left];
  while (cursor.source === operator) {
    cursor.skip();
    operands.push(operator === 'is' ? readPattern(cursor) : readOperations(cursor, tighter));
  }
  const span = cursor.spanFrom(from);
  if (operator === '+') return { kind: 'concatenation', ...span, parts: operands.slice() };
  return { kind: 'operation', ...span, operator, operands: operands.slice() };
}
