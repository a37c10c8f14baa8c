import type { Expression } from '../expression';
import { decodeText, stringFormAt } from '../strings';
import { Kind, type Tokens } from '../tokens';
import type { Cursor } from './cursor';
import { readRest } from './expressions';

const CONSTANTS = new Set(['null', 'true', 'false', 'default']);

/** The string, character, number or keyword constant at a cursor, if there is one. */
export function readLiteral(cursor: Cursor): Expression | undefined {
  const { tokens, at } = cursor;
  // `.5` starts with a dot of its own.
  if (cursor.kind === Kind.Dot && cursor.kindAt(at + 1) === Kind.Number) cursor.skip();
  const { kind, source } = cursor;
  if (kind === Kind.InterpolationStart) return readInterpolation(cursor);
  const isConstant = kind === Kind.Number || CONSTANTS.has(source);
  if (!isConstant && kind !== Kind.String && kind !== Kind.UnclosedString && kind !== Kind.Character) return undefined;

  cursor.skip();
  if (source === 'default' && cursor.kind === Kind.OpenParen) cursor.skip();
  if (isConstant) return { kind: 'constant', ...cursor.spanFrom(at), source };
  if (kind !== Kind.Character) return stringAt(tokens, at) ?? cursor.unknownFrom(at);
  const value = decodeText(source.slice(1, -1), { dollars: 0, escapes: 'backslash' });
  return { kind: 'text', ...cursor.spanFrom(at), value };
}

function stringAt(tokens: Tokens, index: number): Expression | undefined {
  const form = stringFormAt(tokens.text, tokens.start(index));
  if (!form) return undefined;
  const isUnclosed = tokens.kind(index) === Kind.UnclosedString;
  const start = tokens.start(index) + form.openerLength;
  let end = tokens.end(index);
  if (!isUnclosed) end -= form.closer.length;
  const value = decodeText(tokens.text.slice(start, end), form);
  return { kind: 'text', start, end, value, form, isUnclosed };
}

function readInterpolation(cursor: Cursor): Expression {
  const { tokens, at } = cursor;
  const form = stringFormAt(tokens.text, tokens.start(at));
  const isUnclosed = tokens.source(tokens.partner(at)) === '';
  const inside = cursor.inside();
  const parts: Expression[] = [];
  while (form && !inside.isDone) {
    const from = inside.at;
    if (inside.take(Kind.InterpolationText)) {
      const value = decodeText(tokens.source(from), form);
      parts.push({ kind: 'text', ...inside.spanFrom(from), value, form, isUnclosed });
    } else {
      parts.push(readHole(inside));
    }
  }
  return { kind: 'concatenation', ...cursor.spanFrom(at), parts };
}

function readHole(interpolation: Cursor): Expression {
  const { tokens, at } = interpolation;
  const hasFormat = tokens.source(tokens.partner(at)).startsWith(':');
  const hole = interpolation.inside();
  const value = readRest(hole);
  if (hasFormat) return hole.unknownFrom(at + 1, [value]);
  // `{0}` is no placeholder here, but the digit itself.
  const isDigits = value.kind === 'constant' && /^(0|[1-9]\d*)$/.test(value.source);
  if (isDigits) return { kind: 'text', start: value.start, end: value.end, value: value.source };
  return value;
}
