// Expressions by the precedence of their operators, and lists of them. Any tokens give a tree.

import { NONE } from '../../../text/collections';
import type { Argument, Branch, Expression } from '../expression';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';
import { readLambda } from './lambdas';
import { readOperand } from './operands';
import { readPattern, readSwitchArms } from './patterns';
import { endOfType, readDeclaration, takeType } from './types';

/** The binary operators by precedence, loosest first. Arithmetic and bitwise ones need only differ from the rest. */
const OPERATOR_LEVELS = ['??', '||', '&&', '| ^ &', '== !=', '< > <= >= is as', '+', '- * / % ..', 'switch with'];

const PRECEDENCE = new Map<string, number>();
for (const [level, operators] of OPERATOR_LEVELS.entries()) {
  for (const operator of operators.split(' ')) PRECEDENCE.set(operator, level);
}

const MAX_OPERATIONS_IN_A_ROW = 30;

export function readExpression(cursor: Cursor): Expression {
  return cursor.nested(readAssignment);
}

/** Reads all that is left at a cursor as one expression. */
export function readRest(cursor: Cursor): Expression {
  return readUpTo(cursor, Kind.End);
}

/** Arguments, the items of a collection or initialisers, from a cursor between their brackets. */
export function readList(list: Cursor): readonly Argument[] {
  const items: Argument[] = [];
  while (!list.isDone) {
    if (list.take(Kind.Comma)) continue;
    items.push(readArgument(list));
  }
  if (items.length === 0) return NONE;
  // Copying an array drops its spare capacity, and these lists are most of what is kept of a large mod's code.
  return items.slice();
}

function readArgument(list: Cursor): Argument {
  const isNamed = list.kind === Kind.Word && list.kindAt(list.at + 1) === Kind.Colon;
  if (!isNamed) return { value: readArgumentValue(list) };
  const name = list.source;
  list.at += 2;
  return { name, value: readArgumentValue(list) };
}

const readArgumentValue = (list: Cursor): Expression => readDeclaration(list) ?? readUpTo(list, Kind.Comma);

/** Reads up to a token of `endKind`. Tokens after the first expression are not understood, but may contain calls. */
function readUpTo(cursor: Cursor, endKind: number): Expression {
  const from = cursor.at;
  const parts: Expression[] = [];
  while (!cursor.isDone && cursor.kind !== endKind) {
    const before = cursor.at;
    parts.push(readExpression(cursor));
    if (cursor.at === before) cursor.skip();
  }
  const [first] = parts;
  if (first && parts.length === 1) return first;
  return cursor.unknownFrom(from, parts);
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
    // Each operation makes the tree deeper, so a very long row of them is cut into parts.
    if (count % MAX_OPERATIONS_IN_A_ROW === 0) {
      earlier.push(left);
      left = cursor.unknownFrom(cursor.at);
    }
  }
  if (earlier.length === 0) return left;
  return cursor.unknownFrom(from, [...earlier, left]);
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
    if (operator === 'is') operands.push(readPattern(cursor));
    else operands.push(readOperations(cursor, tighter));
  }
  const span = cursor.spanFrom(from);
  if (operator === '+') return { kind: 'concatenation', ...span, parts: operands.slice() };
  return { kind: 'operation', ...span, operator, operands: operands.slice() };
}
