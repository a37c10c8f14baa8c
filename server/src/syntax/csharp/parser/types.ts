// Types where they stand in code: in declarations, casts, patterns and after `new`.

import { textOf } from '../../../text/span';
import type { Name } from '../expression';
import { Kind } from '../tokens';
import type { Cursor } from './cursor';

/** Words that can stand before or after a name without being its type or a variable of that type. */
const OPERATOR_WORDS = new Set(
  `return in is as new case else out ref await throw yield when and or not do goto switch with select where on by equals
  from let orderby join into stackalloc`.split(/\s+/),
);

/** The operator words that cannot name a variable. Query keywords such as `from` and `select` can. */
const RESERVED_AFTER_TYPE = new Set('in is as when and or switch with'.split(' '));

export function isPlainWord(cursor: Cursor, index: number): boolean {
  return cursor.kindAt(index) === Kind.Word && !RESERVED_AFTER_TYPE.has(cursor.tokens.source(index));
}

/** The index of the token after the type that starts at the cursor, or the cursor's own index if no type does. */
export function endOfType(cursor: Cursor, { mayBeNullable = true } = {}): number {
  const { tokens } = cursor;
  let at = endOfTypeName(cursor);
  if (at === cursor.at) return at;
  for (;;) {
    const kind = cursor.kindAt(at);
    const isArrayRank =
      kind === Kind.OpenBracket && (tokens.kind(at + 1) === Kind.CloseBracket || tokens.kind(at + 1) === Kind.Comma);
    const isNullableMark = kind === Kind.Question && mayBeNullable;
    if (!isArrayRank && !isNullableMark) return at;
    at = tokens.next(at);
  }
}

function endOfTypeName(cursor: Cursor): number {
  const { tokens, kind } = cursor;
  if (kind === Kind.OpenParen) {
    const inside = tokens.inside(cursor.at);
    const isTuple = tokens.find(inside, Kind.Comma) < inside.to;
    return isTuple ? tokens.next(cursor.at) : cursor.at;
  }
  if (kind !== Kind.Word || OPERATOR_WORDS.has(cursor.source)) return cursor.at;
  let at = tokens.step(cursor.at);
  while (cursor.kindAt(at) === Kind.Dot && cursor.kindAt(at + 1) === Kind.Word) at = tokens.step(at + 1);
  return at;
}

/** Moves to `end`, and returns the type up to there as it is written. For `var` it returns an empty string. */
export function takeType(cursor: Cursor, end: number): string {
  const from = cursor.at;
  cursor.at = end;
  const type = textOf(cursor.tokens.text, cursor.spanFrom(from));
  return type === 'var' ? '' : type;
}

/** Reads the name of a variable that is being declared. */
export function readDeclaredName(cursor: Cursor, declaredType: string): Name {
  const name = cursor.source;
  cursor.skip();
  const span = cursor.spanFrom(cursor.at - 1);
  return { kind: 'name', ...span, name, nameStart: span.start, declaredType };
}

/** `T name` in a list of parameters or arguments, if that is all there is before the next comma. */
export function readDeclaration(cursor: Cursor): Name | undefined {
  const end = endOfType(cursor);
  const follower = cursor.kindAt(end + 1);
  const isDeclaration =
    end > cursor.at && isPlainWord(cursor, end) && (follower === Kind.Comma || follower === Kind.End);
  if (!isDeclaration) return undefined;
  const type = takeType(cursor, end);
  return readDeclaredName(cursor, type);
}

/** The parameters of a lambda or a local function, from a cursor between their brackets. */
export function readParameterNames(list: Cursor): Name[] {
  const names: Name[] = [];
  while (!list.isDone) {
    const parameter = list.upTo(list.find(Kind.Comma));
    const type = takeType(parameter, parameter.find(Kind.Equals) - 1);
    names.push(readDeclaredName(parameter, type));
    list.take(Kind.Comma);
  }
  return names;
}
