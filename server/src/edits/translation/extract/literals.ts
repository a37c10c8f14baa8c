import type { CallSite, Extractable, Hole } from '../../../games/extractionRules';
import { bodyOf } from '../../../syntax/csharp/body';
import type { Expression } from '../../../syntax/csharp/expression';
import { outlineOf } from '../../../syntax/csharp/outline/outline';
import { Cursor } from '../../../syntax/csharp/parser/cursor';
import { readRest } from '../../../syntax/csharp/parser/expressions';
import { scanCSharp } from '../../../syntax/csharp/scanner';
import type { SyntaxNode } from '../../../syntax/csharp/statement';
import { Kind, type Tokens } from '../../../syntax/csharp/tokens';
import { childrenOf } from '../../../syntax/csharp/walk';
import type { SourceFile } from '../../../text/sourceFile';
import { encloses, overlaps, type Span, textOf, touches } from '../../../text/span';
import type { Mod } from '../../../workspace/mod';
import { callSiteOf, targetTypeOf } from './callSite';
import { Surroundings } from './surroundings';

export interface CodeLiteral extends Extractable {
  readonly site: CallSite;
}

/** An interpolated string converts to these, but a `string` does not. */
const KEEPS_HOLES = /\b(FormattableString|IFormattable|\w*InterpolatedStringHandler)\b|\bInvariant\(/;
/** Matches a hole's format if its width is a number and the rest needs no escape. */
const PLAIN_FORMAT = /^(,-?\d+ *)?(:[^\\"]*)?$/;
/** A span cannot be boxed, so it cannot be passed as an `object`. */
const UNBOXABLE = /\.AsSpan\(|\.Span$/;
/** A repeated hole is passed once, which is only the same if evaluating it has no side effect. */
const MAY_HAVE_SIDE_EFFECT = /\w\(|\+\+|--/;

/** The string at a cursor in C#, unless a call cannot take its place. */
export function literalAt(mod: Mod, file: SourceFile, offset: number): CodeLiteral | undefined {
  const tokens = scanCSharp(file.text);
  const index = firstTokenOfString(tokens, tokens.indexAt(offset));
  const isInterpolated = tokens.kind(index) === Kind.InterpolationStart;
  if (!isInterpolated && tokens.kind(index) !== Kind.String) return undefined;
  const range = { from: index, to: tokens.next(index) };
  const span = tokens.spanOf(range);
  if (!touches(span, offset)) return undefined;

  const { type, member } = outlineOf(file).declarationsAt(offset);
  if (!type || !member || span.start < member.code.start || member.modifiers.includes('const')) return undefined;
  const surroundings = new Surroundings(tokens, index, member.code.start);
  const isBytes = /^u8/i.test(file.text.slice(span.end, span.end + 2));
  if (surroundings.needsConstant || isBytes) return undefined;

  const expression = readRest(new Cursor(tokens, range));
  const operands = expression.kind === 'concatenation' ? expression.parts : [expression];
  const parts = operands.map((operand) => partOf(tokens, operand, span));
  if (!canBePassed(parts.filter((part) => typeof part !== 'string'))) return undefined;

  const scope = { program: mod.program, file, type, member };
  const node = nodeIn(bodyOf(scope).root, span);
  const targetType = node && targetTypeOf(node, scope);
  if (isInterpolated && KEEPS_HOLES.test(`${targetType ?? ''} ${textOf(file.text, member)}`)) return undefined;

  const site = callSiteOf({ scope, tokens, index, node, surroundings, targetType, parts });
  return { ...span, parts, context: [type.name], site };
}

/** Goes back from the text or the end of an interpolated string to its start, skipping its holes. */
function firstTokenOfString(tokens: Tokens, index: number): number {
  if (tokens.kind(index) !== Kind.InterpolationText && tokens.kind(index) !== Kind.InterpolationEnd) return index;
  let at = index;
  while (at > 0 && tokens.kind(at) !== Kind.InterpolationStart) at = Math.min(at - 1, tokens.partner(at - 1));
  return at;
}

/** Whether the holes mean the same as arguments of a call, and their formats in a lang file. */
function canBePassed(holes: readonly Hole[]): boolean {
  return holes.every((hole) => {
    if (!PLAIN_FORMAT.test(hole.format) || UNBOXABLE.test(hole.source)) return false;
    const isRepeated = holes.some((other) => other !== hole && other.source === hole.source);
    return !isRepeated || !MAY_HAVE_SIDE_EFFECT.test(hole.source);
  });
}

/** The expression of a literal in a member's tree. */
function nodeIn(node: SyntaxNode, literal: Span): Expression | undefined {
  if (encloses(literal, node) && (node.kind === 'text' || node.kind === 'concatenation')) return node;
  for (const child of childrenOf(node)) {
    if (!overlaps(child, literal)) continue;
    const found = nodeIn(child, literal);
    if (found) return found;
  }
  return undefined;
}

/** An operand of an interpolated string is its own text, or else a hole, which may hold a string too. */
function partOf(tokens: Tokens, operand: Expression, literal: Span): string | Hole {
  const index = tokens.indexAt(operand.start);
  if (operand.kind === 'text') {
    const isEmpty = operand.start === operand.end;
    const isOwnText = tokens.kind(index) === Kind.InterpolationText || tokens.start(index) === literal.start;
    if (isEmpty || isOwnText) return operand.value;
  }
  return holeAround(tokens, index);
}

/** The hole whose expression starts at a token, or at the parentheses before it. */
function holeAround(tokens: Tokens, index: number): Hole {
  let opener = index - 1;
  while (tokens.kind(opener) === Kind.OpenParen) opener--;
  const inside = tokens.inside(opener);
  const comma = tokens.find(inside, Kind.Comma);
  const { start, end } = tokens.spanOf({ from: inside.from, to: comma });
  // The @ of a name such as `@class` is no part of its token.
  const sourceStart = tokens.text[start - 1] === '@' ? start - 1 : start;
  const source = tokens.text.slice(sourceStart, end);

  const afterExpression = tokens.text.slice(tokens.start(comma), tokens.end(inside.to));
  const format = afterExpression.replace(/\}+$/, '').replace(/^,\s+/, ',');
  const beforeArguments = source.replace(/\([^]*/, '');
  const lastWord = /(\w+)\W*$/.exec(beforeArguments)?.[1] ?? '';
  return { source, format, name: lastWord };
}
