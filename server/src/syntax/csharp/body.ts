// The body of a member is parsed when it is first asked for. Most bodies never are.

import { getOrAdd, NONE } from '../../text/collections';
import type { SourceFile } from '../../text/sourceFile';
import type { Span } from '../../text/span';
import { memoizeWeak } from '../../text/memo';
import type { Expression } from './expression';
import type { MemberDeclaration } from './outline/declarations';
import { type Outline, outlineOf } from './outline/outline';
import { readFieldCode, readMethodCode, readPrimaryConstructorCode, readPropertyCode } from './parser/bodies';
import { Cursor } from './parser/cursor';
import { readStatements } from './parser/statements';
import type { SyntaxNode } from './statement';
import { bindBody, type Body } from './variables';
import { resultsOf } from './walk';

export interface MemberBody extends Body {
  /** The values that the member returns, or is initialised to. */
  readonly results: readonly Expression[];
  /** Whether the member stores a value, as a field or a property without a getter of its own does. */
  readonly isStorage: boolean;
  /** Whether code outside constructors can give the member another value. */
  readonly isAssignable: boolean;
}

const memberBodies = new WeakMap<MemberDeclaration, MemberBody>();
const looseBodies = memoizeWeak<Outline, Map<number, Body>>(() => new Map());

export const bodyOf = ({ file, member }: { file: SourceFile; member: MemberDeclaration }): MemberBody =>
  bodyIn(outlineOf(file), member);

export function bodyIn(outline: Outline, member: MemberDeclaration): MemberBody {
  const known = memberBodies.get(member);
  if (known) return known;
  const body = readBody(cursorOver(outline, member.code), member);
  memberBodies.set(member, body);
  return body;
}

/** The body of code that belongs to no known member, such as an indexer or a statement at the top of a file. */
export function looseBodyIn(outline: Outline, span: Span): Body {
  return getOrAdd(looseBodies(outline), span.start, () => {
    const statements = readStatements(cursorOver(outline, span));
    return bindStatements(span, statements, NONE);
  });
}

function readBody(cursor: Cursor, member: MemberDeclaration): MemberBody {
  const { kind, code, modifiers, type } = member;
  let body: Body;
  let isStorage = false;
  let isAssignable = false;
  if (kind === 'field') {
    body = bindStatements(code, readFieldCode(cursor), NONE);
    isStorage = true;
    isAssignable = !modifiers.includes('const') && !modifiers.includes('readonly');
  } else if (kind === 'property') {
    const { steps, isComputed, hasSetter } = readPropertyCode(cursor);
    const parameters = hasSetter ? [{ name: 'value', type }] : NONE;
    body = bindStatements(code, steps, parameters);
    isStorage = !isComputed;
    isAssignable = hasSetter;
  } else if (isPrimaryConstructor(member)) {
    body = bindStatements(code, readPrimaryConstructorCode(cursor), member.parameters);
  } else {
    body = bindStatements(code, readMethodCode(cursor), member.parameters);
  }
  return { ...body, results: resultsOf(body.root), isStorage, isAssignable };
}

/** A primary constructor takes the name of its type, which stands before the constructor's own span. */
export const isPrimaryConstructor = ({ nameStart, start }: MemberDeclaration): boolean => nameStart < start;

function cursorOver({ prescan }: Outline, span: Span): Cursor {
  const tokens = prescan.scan(span);
  return new Cursor(tokens, { from: 0, to: tokens.count });
}

function bindStatements(
  { start, end }: Span,
  statements: readonly SyntaxNode[],
  parameters: Parameters<typeof bindBody>[1],
): Body {
  return bindBody({ kind: 'block', start, end, statements }, parameters);
}
