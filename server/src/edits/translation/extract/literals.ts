import { expectedTypeOf } from '../../../csharp/program/resolve';
import type { MemberScope } from '../../../csharp/program/scope';
import type { CallSite, Extractable, Hole } from '../../../games/extractionRules';
import { bodyOf, isPrimaryConstructor } from '../../../syntax/csharp/body';
import type { Expression } from '../../../syntax/csharp/expression';
import { isStringType, type MemberDeclaration } from '../../../syntax/csharp/outline/declarations';
import { outlineOf } from '../../../syntax/csharp/outline/outline';
import { Cursor } from '../../../syntax/csharp/parser/cursor';
import { readRest } from '../../../syntax/csharp/parser/expressions';
import { scanCSharp } from '../../../syntax/csharp/scanner';
import type { SyntaxNode } from '../../../syntax/csharp/statement';
import { Kind, type Tokens } from '../../../syntax/csharp/tokens';
import { childrenOf, enclosingLambda } from '../../../syntax/csharp/walk';
import type { SourceFile } from '../../../text/sourceFile';
import { overlaps, type Span, textOf, touches } from '../../../text/span';
import type { Mod } from '../../../workspace/mod';
import { Surroundings } from './surroundings';

export interface CodeLiteral extends Extractable {
  readonly site: CallSite;
}

/** An interpolated string converts to these, but a `string` does not. */
const KEEPS_HOLES = /\b(FormattableString|IFormattable|\w*InterpolatedStringHandler)\b|\bInvariant\(/;
/** A width that is a number, and a format that needs no escape. */
const PLAIN_FORMAT = /^(,-?\d+ *)?(:[^\\"]*)?$/;
const UNBOXABLE = /\.AsSpan\(|\.Span$/;
/** A repeated hole is passed once, which is only the same if working it out changes nothing. */
const ACTS = /\w\(|\+\+|--/;

/** The string at a cursor in C#, unless a call cannot take its place. */
export function literalAt(mod: Mod, file: SourceFile, offset: number): CodeLiteral | undefined {
  const tokens = scanCSharp(file.text);
  let index = tokens.indexAt(offset);
  if (tokens.kind(index) === Kind.InterpolationText || tokens.kind(index) === Kind.InterpolationEnd) {
    while (index > 0 && tokens.kind(index) !== Kind.InterpolationStart)
      index = Math.min(index, tokens.partner(index - 1) + 1) - 1;
  }
  const range = { from: index, to: tokens.next(index) };
  const span = tokens.spanOf(range);
  if ((tokens.kind(index) !== Kind.String && tokens.kind(index) !== Kind.InterpolationStart) || !touches(span, offset))
    return undefined;

  const { type, member } = outlineOf(file).declarationsAt(offset);
  if (!type || !member || span.start < member.code.start || member.modifiers.includes('const')) return undefined;
  const surroundings = new Surroundings(tokens, index, member.code.start);
  const isBytes = /^u8/i.test(file.text.slice(span.end, span.end + 2));
  if (surroundings.needsConstant || isBytes) return undefined;

  const expression = readRest(new Cursor(tokens, range));
  const parts = (expression.kind === 'concatenation' ? expression.parts : [expression]).map((part) =>
    partOf(tokens, part, span),
  );
  if (!canBePassed(parts.filter((part) => typeof part !== 'string'))) return undefined;

  const scope = { program: mod.program, file, type, member };
  const node = nodeIn(bodyOf(scope).root, span);
  const target = node && targetTypeOf(node, scope);
  const isInterpolated = tokens.kind(index) === Kind.InterpolationStart;
  if (isInterpolated && KEEPS_HOLES.test(`${target ?? ''} ${textOf(file.text, member)}`)) return undefined;

  const isInLambda = node !== undefined && enclosingLambda(node) !== undefined;
  const isInInitializer = initializes(tokens, index, member);
  const seesVariables = !surroundings.isInStaticFunction;
  // A lambda in a struct cannot capture `this`.
  const isCutOff = isInInitializer || !seesVariables || (isInLambda && isStruct(scope));
  const site: CallSite = {
    ...scope,
    parts,
    seesVariables,
    seesThis: !isCutOff && !member.modifiers.includes('static'),
    runsAtCreation: !isInLambda && (isInInitializer || member.kind === 'constructor'),
    becomesString: isStringType(target ?? ''),
    isInInterpolation: surroundings.isInInterpolation,
    mayBeVariable: (name) => mayBeVariable(tokens, scope, name),
  };
  return { ...span, parts, context: [type.name], site };
}

/** Whether the holes mean the same as arguments of a call, and their formats in a lang file. */
function canBePassed(holes: readonly Hole[]): boolean {
  const isRepeated = (hole: Hole): boolean => holes.some((other) => other !== hole && other.source === hole.source);
  return holes.every(
    (hole) =>
      PLAIN_FORMAT.test(hole.format) && !UNBOXABLE.test(hole.source) && !(isRepeated(hole) && ACTS.test(hole.source)),
  );
}

function nodeIn(node: SyntaxNode, literal: Span): Expression | undefined {
  const isInside = literal.start <= node.start && node.end <= literal.end;
  if (isInside && (node.kind === 'text' || node.kind === 'concatenation')) return node;
  for (const child of childrenOf(node)) {
    const found = overlaps(child, literal) ? nodeIn(child, literal) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** The declared type of the variable, result or parameter that a value goes straight to, where that is certain. */
function targetTypeOf(value: Expression, scope: MemberScope): string | undefined {
  const { parent } = value;
  const isAssigned = parent?.kind === 'assignment' && parent.operator === '=' && parent.value === value;
  const isInferred = isAssigned && parent.target.kind === 'name' && parent.target.declaredType === '';
  const isPassed = parent?.kind === 'call' && parent.name !== 'Add' && parent.args.every(({ name }) => !name);
  const isCertain = (isAssigned && !isInferred) || isPassed || parent?.kind === 'return';
  return isCertain ? expectedTypeOf(value, scope, 0)?.name : undefined;
}

/** In the value of a field or property, or among the arguments for another constructor. */
function initializes(tokens: Tokens, index: number, member: MemberDeclaration): boolean {
  if (member.kind === 'field' || isPrimaryConstructor(member)) return true;
  const code = { from: tokens.indexAt(member.code.start), to: index + 1 };
  const body = tokens.find(code, Kind.OpenBrace, Kind.Arrow);
  const isAfterAccessors = tokens.kind(body) === Kind.OpenBrace && tokens.partner(body) < index;
  return body > index || isAfterAccessors;
}

const isStruct = ({ file, type }: MemberScope): boolean =>
  /\bstruct\b/.test(file.text.slice(type.start, type.nameStart));

/** A name that stands alone somewhere in the member, or in the head of its type, may be declared there. */
function mayBeVariable(tokens: Tokens, { type, member }: MemberScope, name: string): boolean {
  return [member, { start: type.nameStart + type.name.length, end: type.headEnd }].some(({ start, end }) => {
    for (let at = tokens.indexAt(start); tokens.start(at) < end; at++)
      if (tokens.isWord(at, name) && tokens.kind(at - 1) !== Kind.Dot && tokens.kind(at + 1) !== Kind.Dot) return true;
    return false;
  });
}

function partOf(tokens: Tokens, part: Expression, literal: Span): string | Hole {
  const index = tokens.indexAt(part.start);
  const isOwnText =
    part.kind === 'text' &&
    (tokens.kind(index) === Kind.InterpolationText || part.start === part.end || tokens.start(index) === literal.start);
  if (part.kind === 'text' && isOwnText) return part.value;

  let open = index - 1;
  while (tokens.kind(open) === Kind.OpenParen) open--;
  const inside = tokens.inside(open);
  const comma = tokens.find(inside, Kind.Comma);
  const { start, end } = tokens.spanOf({ from: inside.from, to: comma });
  // The @ of a name such as `@class` is no part of its token.
  const source = tokens.text.slice(tokens.text[start - 1] === '@' ? start - 1 : start, end);
  const format = tokens.text
    .slice(tokens.start(comma), tokens.end(inside.to))
    .replace(/\}+$/, '')
    .replace(/^,\s+/, ',');
  return { source, format, name: /(\w+)\W*$/.exec(source.replace(/\([^]*/, ''))?.[1] ?? '' };
}
