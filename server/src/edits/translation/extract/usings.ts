import type { TypeScope } from '../../../csharp/program/scope';
import { outlineOf } from '../../../syntax/csharp/outline/outline';
import { scanCSharp } from '../../../syntax/csharp/scanner';
import { insertAt, type TextEdit } from '../../../text/edit';
import { lineBreakOf } from '../../../text/lines';
import type { SourceFile } from '../../../text/sourceFile';
import type { Span } from '../../../text/span';

/** A line above a file's first type, with its line break. */
interface Line extends Span {
  /** Trimmed, and without comments. */
  readonly code: string;
  /** Whether an `#if` or a comment is open at its end. */
  readonly endsInside: boolean;
}

const USING = /^using\s+([\w.]+)\s*;$/;
/** C# wants these above every plain `using`. */
const COMES_FIRST = /^#\s*(define|undef)\b|\bextern\s+alias\b|\bglobal\s+using\b/;

/** Whether a `using` holds in a type, whatever symbols are defined. */
export function isImported(namespace: string, { program, file, type }: TypeScope): boolean {
  const usings = program.types.usingsIn(file).filter((it) => it.target === namespace && !it.alias && !it.isStatic);
  if (usings.some(({ isGlobal }) => isGlobal)) return true;

  const lines = linesAboveTypes(file);
  const isInFirstNamespace = outlineOf(file).types[0]?.namespace === type.namespace;
  const inScope = isInFirstNamespace ? lines : aboveNamespace(lines);
  const imports = (statement: string): boolean => USING.exec(`${statement.trim()};`)?.[1] === namespace;
  return inScope.some(({ code, endsInside }) => !endsInside && code.split(';').some(imports));
}

/** In alphabetical order after `System`, and outside every `#if`. */
export function addUsing(file: SourceFile, namespace: string): TextEdit {
  const lines = aboveNamespace(linesAboveTypes(file));
  const lastOfFirst = lines.findLast(({ code }) => COMES_FIRST.test(code));
  const earliest = lastOfFirst && lines.find(({ end, endsInside }) => end >= lastOfFirst.end && !endsInside);
  const from = (earliest ?? lastOfFirst)?.end ?? 0;

  const usings = lines.flatMap((line) => {
    const name = USING.exec(line.code)?.[1];
    return name !== undefined && line.start >= from && !line.endsInside ? { ...line, name } : [];
  });
  const previous = usings.findLast(({ name }) => name < namespace || name.startsWith('System'));
  return insertAt(previous?.end ?? usings[0]?.start ?? from, `using ${namespace};${lineBreakOf(file.text)}`);
}

function aboveNamespace(lines: readonly Line[]): readonly Line[] {
  const first = lines.findIndex(({ code }) => /\bnamespace\b/.test(code));
  return first < 0 ? lines : lines.slice(0, first);
}

function linesAboveTypes(file: SourceFile): Line[] {
  const head = file.text.slice(0, outlineOf(file).types[0]?.start);
  const { comments } = scanCSharp(head);
  let blanked = head;
  for (const { start, end } of comments)
    blanked = blanked.slice(0, start) + head.slice(start, end).replace(/[^\r\n]/g, ' ') + blanked.slice(end);

  let depth = 0;
  return [...blanked.matchAll(/[^\n]*\n/g)].map(({ 0: line, index: start }) => {
    const [code, end] = [line.trim(), start + line.length];
    if (/^#\s*if\b/.test(code)) depth++;
    if (/^#\s*endif\b/.test(code)) depth--;
    return { start, end, code, endsInside: depth > 0 || comments.some((it) => it.start < end && end < it.end) };
  });
}
