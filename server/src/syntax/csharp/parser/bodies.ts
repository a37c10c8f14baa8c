// The code of each kind of member, from a cursor over all that follows its name and parameters.

import type { Creation } from '../expression';
import { returnOf, type SyntaxNode } from '../statement';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';
import { readExpression } from './expressions';
import { readFunctionBody } from './lambdas';
import { readOperand } from './operands';

/** A constructor's `: base(…)` or `: this(…)` is a call of that name. */
export function readMethodCode(cursor: Cursor): SyntaxNode[] {
  const steps: SyntaxNode[] = [];
  if (cursor.take(Kind.Colon)) steps.push(readOperand(cursor));
  cursor.at = cursor.find(Kind.OpenBrace, Kind.Arrow);
  if (!cursor.isDone) steps.push(readFunctionBody(cursor));
  return steps;
}

/** The `: Base(…)` after the parameters of a primary constructor is a creation of that class. */
export function readPrimaryConstructorCode(cursor: Cursor): SyntaxNode[] {
  if (!cursor.take(Kind.Colon)) return [];
  const call = readOperand(cursor);
  if (call.kind !== 'call') return [];
  const { start, end, name, nameStart, args } = call;
  const type = cursor.tokens.text.slice(start, nameStart + name.length);
  const shape = { isArray: false, isTargetTyped: false, initializers: [] };
  const creation: Creation = { kind: 'new', start, end, name, nameStart, type, args, ...shape };
  return [creation];
}

export function readFieldCode(cursor: Cursor): SyntaxNode[] {
  if (!cursor.take(Kind.Equals)) return [];
  return [returnOf(readExpression(cursor))];
}

/** What a property is, as far as its accessors tell. */
export interface Accessors {
  readonly steps: readonly SyntaxNode[];
  /** Whether the property computes its value, instead of storing one. */
  readonly isComputed: boolean;
  readonly hasSetter: boolean;
}

export function readPropertyCode(cursor: Cursor): Accessors {
  if (cursor.kind !== Kind.OpenBrace) return { steps: [readFunctionBody(cursor)], isComputed: true, hasSetter: false };

  const steps: SyntaxNode[] = [];
  let isComputed = false;
  let hasSetter = false;
  const accessors = cursor.inside();
  while (!accessors.isDone) {
    const isGetter = accessors.isWord('get');
    const isSetter = accessors.isWord('set') || accessors.isWord('init');
    hasSetter ||= isSetter;
    accessors.skip();
    if (accessors.kind !== Kind.OpenBrace && accessors.kind !== Kind.Arrow) continue;
    isComputed ||= isGetter;
    // Only a getter gives back what follows its arrow.
    if (!isGetter && accessors.take(Kind.Arrow)) steps.push(readExpression(accessors));
    else steps.push(readFunctionBody(accessors));
  }
  return { steps: [...steps, ...readFieldCode(cursor)], isComputed, hasSetter };
}
