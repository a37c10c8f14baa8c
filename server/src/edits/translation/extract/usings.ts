import type { TypeScope } from '../../../csharp/program/scope';
import { outlineOf } from '../../../syntax/csharp/outline/outline';
import { scanCSharp } from '../../../syntax/csharp/scanner';
import { applyEdits, insertAt, replaceSpan, type TextEdit } from '../../../text/edit';
import { lineBreakOf } from '../../../text/lines';
import type { SourceFile } from '../../../text/sourceFile';
import { type Span, spanOfMatch, textOf } from '../../../text/span';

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
  const plainUsings = program.types.usingsIn(file).filter(({ alias, isStatic }) => !alias && !isStatic);
  if (plainUsings.some(({ target, isGlobal }) => target === namespace && isGlobal)) return true;

  const lines = linesAboveTypes(file);
  const isInFirstNamespace = outlineOf(file).types[0]?.namespace === type.namespace;
  const inScope = isInFirstNamespace ? lines : aboveNamespace(lines);
  const imports = (statement: string): boolean => USING.exec(`${statement.trim()};`)?.[1] === namespace;
  return inScope.some(({ code, endsInside }) => !endsInside && code.split(';').some(imports));
}

/** Adds a `using` in alphabetical order after those of `System`, and outside every `#if`. */
export function addUsing(file: SourceFile, namespace: string): TextEdit {
  const lines = aboveNamespace(linesAboveTypes(file));
  const earliest = earliestOffsetForUsing(lines);

  const usings: (Line & { readonly name: string })[] = [];
  for (const line of lines) {
    const name = USING.exec(line.code)?.[1];
    if (name !== undefined && line.start >= earliest && !line.endsInside) usings.push({ ...line, name });
  }
  const previous = usings.findLast(({ name }) => name < namespace || name.startsWith('System'));
  const offset = previous?.end ?? usings[0]?.start ?? earliest;
  return insertAt(offset, `using ${namespace};${lineBreakOf(file.text)}`);
}

/** The offset after the last line that must come first, and after any `#if` or comment that is open there. */
function earliestOffsetForUsing(lines: readonly Line[]): number {
  const last = lines.findLast(({ code }) => COMES_FIRST.test(code));
  if (!last) return 0;
  const closing = lines.find(({ end, endsInside }) => end >= last.end && !endsInside);
  return closing?.end ?? last.end;
}

function aboveNamespace(lines: readonly Line[]): readonly Line[] {
  const first = lines.findIndex(({ code }) => /\bnamespace\b/.test(code));
  return first < 0 ? lines : lines.slice(0, first);
}

function linesAboveTypes(file: SourceFile): Line[] {
  const head = file.text.slice(0, outlineOf(file).types[0]?.start);
  const { comments } = scanCSharp(head);
  const blanks = comments.map((comment) => replaceSpan(comment, textOf(head, comment).replace(/[^\r\n]/g, ' ')));
  const withoutComments = applyEdits(head, blanks);

  const lines: Line[] = [];
  let openIfs = 0;
  for (const match of withoutComments.matchAll(/[^\n]*\n/g)) {
    const { start, end } = spanOfMatch(match);
    const code = match[0].trim();
    if (/^#\s*if\b/.test(code)) openIfs++;
    if (/^#\s*endif\b/.test(code)) openIfs--;
    const endsInComment = comments.some((comment) => comment.start < end && end < comment.end);
    lines.push({ start, end, code, endsInside: openIfs > 0 || endsInComment });
  }
  return lines;
}
