import type { Scope } from '../../code/program/scope';
import type { Extractable, Hole } from '../../games/extractionRules';
import type { Expression } from '../../syntax/csharp/expression';
import { outlineOf } from '../../syntax/csharp/outline/outline';
import { Cursor } from '../../syntax/csharp/parser/cursor';
import { readRest } from '../../syntax/csharp/parser/expressions';
import { scanCSharp } from '../../syntax/csharp/scanner';
import { Kind, type Tokens } from '../../syntax/csharp/tokens';
import type { SourceFile } from '../../text/sourceFile';
import { type Span, textOf, touches } from '../../text/span';
import type { Mod } from '../../workspace/mod';

export interface CodeLiteral extends Extractable {
  readonly scope: Scope;
}

/** The string at a cursor in C#, unless it stands where only a constant may. */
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
  const isInSignature = member?.parameters.some(({ defaultValue }) => defaultValue && touches(defaultValue, offset));
  const isInPattern =
    /\b(case|is|const +string +\w+ *=)\s*$/.test(file.text.slice(Math.max(0, span.start - 80), span.start)) ||
    tokens.kind(range.to) === Kind.Arrow;
  if (!member || offset < member.nameStart || member.modifiers.includes('const') || isInSignature || isInPattern)
    return undefined;

  const expression = readRest(new Cursor(tokens, range));
  const parts = (expression.kind === 'concatenation' ? expression.parts : [expression]).map((part) =>
    partOf(tokens, part, span),
  );
  return { ...span, parts, context: [type?.name ?? ''], scope: { program: mod.program, file, type, member } };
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
  const source = textOf(tokens.text, tokens.spanOf({ from: inside.from, to: comma }));
  const format = tokens.text
    .slice(tokens.start(comma), tokens.end(inside.to))
    .replace(/\}+$/, '')
    .replace(/^,\s+/, ',');
  return { source, format, name: /(\w+)\W*$/.exec(source.replace(/\([^]*/, ''))?.[1] ?? '' };
}
