// Declarations among statements: of variables, and of local functions.

import type { Collection, Expression, Lambda } from '../expression';
import type { SyntaxNode } from '../statement';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';
import { readExpression, readList } from './expressions';
import { readFunctionBody } from './lambdas';
import { endOfType, isPlainWord, readDeclaredName, readParameterNames, takeType } from './types';

const AFTER_VARIABLE = new Set<number>([Kind.Equals, Kind.Semicolon, Kind.Comma]);

/** Adds a node for each name that is declared at a cursor. False if no declaration starts there. */
export function readLocalDeclaration(cursor: Cursor, statements: SyntaxNode[]): boolean {
  const from = cursor.at;
  const deconstruction = cursor.isWord('var') && readDeconstruction(cursor);
  if (deconstruction) {
    statements.push(withInitialValue(cursor, deconstruction, from));
    return true;
  }

  const nameAt = endOfType(cursor);
  if (nameAt === from || !isPlainWord(cursor, nameAt)) return false;
  if (isFunctionAt(cursor, nameAt)) {
    statements.push(cursor.nested(() => readLocalFunction(cursor, nameAt)));
    return true;
  }
  if (!AFTER_VARIABLE.has(cursor.kindAt(nameAt + 1))) return false;

  const type = takeType(cursor, nameAt);
  do {
    const start = cursor.at;
    if (cursor.kind === Kind.Word) statements.push(withInitialValue(cursor, readDeclaredName(cursor, type), start));
  } while (cursor.take(Kind.Comma));
  return true;
}

/** Reads `var (a, b)` or `(string a, int b)`, if one of them is at the cursor. */
export function readDeconstruction(cursor: Cursor): Collection | undefined {
  const from = cursor.at;
  if (cursor.isWord('var') && cursor.kindAt(from + 1) === Kind.OpenParen) {
    cursor.skip();
    const items = readParameterNames(cursor.inside()).map((value) => ({ value }));
    return { kind: 'collection', ...cursor.spanFrom(from), items };
  }

  // With a name after them, the brackets are the tuple type of a single variable.
  if (cursor.kind !== Kind.OpenParen || isPlainWord(cursor, cursor.tokens.next(from))) return undefined;
  const items = readList(cursor.inside());
  return { kind: 'collection', ...cursor.spanFrom(from), items };
}

function withInitialValue(cursor: Cursor, target: Expression, from: number): Expression {
  if (!cursor.take(Kind.Equals)) return target;
  const value = readExpression(cursor);
  return { kind: 'assignment', ...cursor.spanFrom(from), target, operator: '=', value };
}

function isFunctionAt(cursor: Cursor, nameAt: number): boolean {
  const { tokens } = cursor;
  const open = tokens.step(nameAt);
  if (cursor.kindAt(open) !== Kind.OpenParen) return false;
  const after = tokens.next(open);
  return (
    cursor.kindAt(after) === Kind.OpenBrace || cursor.kindAt(after) === Kind.Arrow || tokens.isWord(after, 'where')
  );
}

/** A local function is read as a variable whose value is a lambda. */
function readLocalFunction(cursor: Cursor, nameAt: number): Expression {
  cursor.at = nameAt;
  const target = readDeclaredName(cursor, '');
  cursor.at = cursor.tokens.step(nameAt);
  const from = cursor.at;
  const parameters = readParameterNames(cursor.inside());
  cursor.at = cursor.find(Kind.OpenBrace, Kind.Arrow);
  const body = readFunctionBody(cursor);
  const value: Lambda = { kind: 'lambda', ...cursor.spanFrom(from), parameters, body };
  return { kind: 'assignment', ...cursor.spanFrom(nameAt), target, operator: '=', value };
}
