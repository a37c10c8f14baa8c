// Statements. Any tokens give a tree: what is not understood is read as a row of expressions.

import { type Branch, type Expression, valuesOf } from '../expression';
import type { Block, Conditional, SyntaxNode } from '../statement';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';
import { readDeconstruction, readLocalDeclaration } from './declarations';
import { readExpression, readList, readRest } from './expressions';
import { readCase } from './patterns';
import { endOfType, readDeclaredName, takeType } from './types';

type StatementReader = (cursor: Cursor, from: number) => SyntaxNode;

/** The reader for each keyword that starts a statement. It is called with the cursor after the keyword. */
const READERS = new Map<string, StatementReader>(
  Object.entries({
    if: readIf,
    switch: readSwitch,
    for: readLoop,
    while: readLoop,
    foreach: readForeach,
    do: readDo,
    using: readGuardedBlock,
    lock: readGuardedBlock,
    fixed: readGuardedBlock,
    catch: readCatch,
    return: readReturn,
    break: readJump,
    continue: readJump,
    goto: readJump,
  }),
);

/** Keywords that change nothing about where values go. */
const IGNORED_WORDS = new Set(
  `try finally else checked unchecked unsafe yield const ref static async readonly public private protected
  internal`.split(/\s+/),
);

export function readBlock(cursor: Cursor): Block {
  const from = cursor.at;
  const statements = readStatements(cursor.inside());
  return { kind: 'block', ...cursor.spanFrom(from), statements };
}

export function readStatements(cursor: Cursor): SyntaxNode[] {
  const statements: SyntaxNode[] = [];
  while (!cursor.isDone) readStatementInto(statements, cursor);
  return statements.slice();
}

/** Reads one statement, and always moves the cursor. A declaration can add several nodes, and a stray token none. */
function readStatementInto(statements: SyntaxNode[], cursor: Cursor): void {
  const from = cursor.at;
  while (IGNORED_WORDS.has(cursor.source)) cursor.skip();
  // `using var a = …` has no block of its own.
  if (cursor.isWord('using') && cursor.kindAt(cursor.at + 1) !== Kind.OpenParen) cursor.skip();

  const start = cursor.at;
  const reader = READERS.get(cursor.source);
  if (reader) {
    cursor.skip();
    statements.push(cursor.nested(() => reader(cursor, start)));
  } else if (cursor.kind === Kind.OpenBrace) {
    statements.push(cursor.nested(readBlock));
  } else if (!readLocalDeclaration(cursor, statements)) {
    const expression = readExpression(cursor);
    if (cursor.at > start) statements.push(expression);
  }
  if (!cursor.take(Kind.Semicolon) && cursor.at === from) cursor.skip();
}

/** The one statement that belongs to an `if` or a loop. */
function readBody(cursor: Cursor): SyntaxNode {
  if (cursor.kind === Kind.OpenBrace) return readBlock(cursor);
  const from = cursor.at;
  const statements: SyntaxNode[] = [];
  if (!cursor.isDone) readStatementInto(statements, cursor);
  return { kind: 'block', ...cursor.spanFrom(from), statements: statements.slice() };
}

/** Moves past the brackets of a kind and returns a cursor over their inside. It is empty if they are not typed yet. */
function insideOrEmpty(cursor: Cursor, opener: number): Cursor {
  if (cursor.kind === opener) return cursor.inside();
  return cursor.upTo(cursor.at);
}

/** A cursor over the round brackets after a keyword. */
const headOf = (cursor: Cursor): Cursor => insideOrEmpty(cursor, Kind.OpenParen);

function readIf(cursor: Cursor, from: number): Conditional {
  const branches: Branch<SyntaxNode>[] = [];
  for (;;) {
    const condition = readRest(headOf(cursor));
    branches.push({ condition, body: readBody(cursor) });
    if (!cursor.takeWord('else')) break;
    if (cursor.takeWord('if')) continue;
    branches.push({ condition: undefined, body: readBody(cursor) });
    break;
  }
  return { kind: 'if', ...cursor.spanFrom(from), branches: branches.slice() };
}

function readSwitch(cursor: Cursor, from: number): Conditional {
  const head = headOf(cursor);
  const headStart = head.at;
  const values = valuesOf(readList(head));
  const [first] = values;
  const subject = first && values.length === 1 ? first : head.unknownFrom(headStart, values);
  const sections = insideOrEmpty(cursor, Kind.OpenBrace);
  const branches: Branch<SyntaxNode>[] = [];
  while (!sections.isDone) branches.push(readSection(sections));
  // `default` is tried last, wherever it stands.
  branches.sort((a, b) => Number(!a.condition) - Number(!b.condition));
  return { kind: 'if', ...cursor.spanFrom(from), subject, branches };
}

const isAtLabel = (cursor: Cursor): boolean =>
  cursor.isWord('case') || (cursor.isWord('default') && cursor.kindAt(cursor.at + 1) === Kind.Colon);

function readSection(cursor: Cursor): Branch<SyntaxNode> {
  const from = cursor.at;
  const operands: Expression[] = [];
  let isDefault = false;
  while (isAtLabel(cursor)) {
    isDefault ||= cursor.isWord('default');
    cursor.skip();
    const pattern = readCase(cursor.upTo(cursor.find(Kind.Colon, Kind.Semicolon)));
    if (pattern) operands.push(pattern);
    cursor.take(Kind.Colon);
  }
  const condition: Expression = { kind: 'operation', ...cursor.spanFrom(from), operator: 'or', operands };

  if (!isDefault) return { condition, body: readSectionBody(cursor, cursor.at, []) };
  // Beside `default`, the other labels decide nothing. They may still have calls in them, so they join the body.
  return { condition: undefined, body: readSectionBody(cursor, from, [condition]) };
}

/** Reads up to the next label of a `switch`, adding to `statements`. */
function readSectionBody(cursor: Cursor, from: number, statements: SyntaxNode[]): Block {
  while (!cursor.isDone && !isAtLabel(cursor)) readStatementInto(statements, cursor);
  // The `break` at the end only closes the section.
  if (statements.at(-1)?.kind === 'jump') statements.pop();
  return { kind: 'block', ...cursor.spanFrom(from), statements };
}

function readLoop(cursor: Cursor, from: number): SyntaxNode {
  const head = readStatements(headOf(cursor));
  const body = readBody(cursor);
  return { kind: 'loop', ...cursor.spanFrom(from), head, body };
}

/** Reads the body of a `do` loop. Its `while (…);` is then read as a loop of its own, with no body. */
function readDo(cursor: Cursor, from: number): SyntaxNode {
  const body = readBody(cursor);
  return { kind: 'loop', ...cursor.spanFrom(from), head: [], body };
}

function readForeach(cursor: Cursor, from: number): SyntaxNode {
  const head = headOf(cursor);
  const headStart = head.at;
  const target = readDeconstruction(head) ?? readDeclaredName(head, takeType(head, endOfType(head)));
  head.takeWord('in');
  const value = readRest(head);
  const iteration: Expression = { kind: 'assignment', ...head.spanFrom(headStart), target, operator: 'in', value };
  const body = readBody(cursor);
  return { kind: 'loop', ...cursor.spanFrom(from), head: [iteration], body };
}

function readGuardedBlock(cursor: Cursor, from: number): Block {
  const statements = [...readStatements(headOf(cursor)), readBody(cursor)];
  return { kind: 'block', ...cursor.spanFrom(from), statements };
}

/** A `catch` clause is read as an `if` whose condition is unknown. */
function readCatch(cursor: Cursor, from: number): Conditional {
  const parts = valuesOf(readList(headOf(cursor)));
  if (cursor.takeWord('when')) parts.push(readRest(headOf(cursor)));
  const condition = cursor.unknownFrom(from, parts);
  const body = readBody(cursor);
  return { kind: 'if', ...cursor.spanFrom(from), branches: [{ condition, body }] };
}

function readReturn(cursor: Cursor, from: number): SyntaxNode {
  const value = cursor.kind === Kind.Semicolon ? undefined : readExpression(cursor);
  const isYield = cursor.tokens.isWord(from - 1, 'yield');
  return { kind: 'return', ...cursor.spanFrom(from), value, isYield };
}

function readJump(cursor: Cursor, from: number): SyntaxNode {
  if (cursor.tokens.isWord(from, 'goto')) cursor.at = cursor.find(Kind.Semicolon);
  return { kind: 'jump', ...cursor.spanFrom(from) };
}
