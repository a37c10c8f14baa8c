import type { Lambda, Name } from '../expression';
import { type Block, returnOf } from '../statement';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';
import { readExpression } from './expressions';
import { readBlock } from './statements';
import { readDeclaredName, readParameterNames } from './types';

/** The lambda or anonymous method at a cursor, if there is one. */
export function readLambda(cursor: Cursor): Lambda | undefined {
  const from = cursor.at;
  while (cursor.isWord('static') || cursor.isWord('async')) cursor.skip();
  const parameters = readHead(cursor);
  if (!parameters) {
    cursor.at = from;
    return undefined;
  }
  const body = readFunctionBody(cursor);
  return { kind: 'lambda', ...cursor.spanFrom(from), parameters, body };
}

/** The parameters of the lambda or anonymous method at the cursor, or undefined if none starts there. */
function readHead(cursor: Cursor): Name[] | undefined {
  const isDelegate = cursor.takeWord('delegate');
  if (!isDelegate && cursor.kindAt(cursor.tokens.next(cursor.at)) !== Kind.Arrow) return undefined;
  if (cursor.kind === Kind.OpenParen) return readParameterNames(cursor.inside());
  if (isDelegate) return [];
  if (cursor.kind === Kind.Word) return [readDeclaredName(cursor, '')];
  return undefined;
}

/** Reads a block, or `=>` and an expression, which becomes a block that returns it. */
export function readFunctionBody(cursor: Cursor): Block {
  cursor.take(Kind.Arrow);
  if (cursor.kind === Kind.OpenBrace) return readBlock(cursor);
  const from = cursor.at;
  const result = returnOf(readExpression(cursor));
  return { kind: 'block', ...cursor.spanFrom(from), statements: [result] };
}
