import { scanCSharp } from '../syntax/csharp/scanner';
import { nodeAt } from '../syntax/tree';
import { getOrAdd } from '../text/collections';
import { CODES, type Diagnostic, isCode } from '../text/diagnostic';
import { lineNumberAt, startsLine } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import { type Span, textOf } from '../text/span';
import { treeOf } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';

const MARK = 'modlang-ignore';
const DIRECTIVE = /modlang-ignore(-file)?(?![\w-])([^]*)/;

/** Real lines count from 1. */
const EVERY_LINE = 0;

interface Silence {
  readonly codes: readonly string[];
  readonly lines: readonly number[];
}

export function withoutIgnored(mod: Mod, file: SourceFile, diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length === 0 || !file.text.includes(MARK)) return diagnostics;
  const tree = mod.files.get(file.path) === 'code' ? undefined : treeOf(mod.game, file);
  const codesByLine = new Map<number, Set<string>>();
  for (const comment of (tree ?? scanCSharp(file.text)).comments) {
    const { lines = [], codes = [] } = silenceOf(file, comment) ?? {};
    for (const line of lines) for (const code of codes) getOrAdd(codesByLine, line, () => new Set<string>()).add(code);
  }
  // No comment can stand inside a text of several lines, so a fault there counts as on the line of its name too.
  const startsOf = ({ start }: Diagnostic): number[] => {
    const node = tree?.root && nodeAt(tree.root, start);
    return node?.type === 'string' ? [start, (node.parent?.type === 'property' ? node.parent : node).offset] : [start];
  };
  const isSilenced = (diagnostic: Diagnostic): boolean =>
    [EVERY_LINE, ...startsOf(diagnostic).map((start) => lineNumberAt(file, start))].some((line) =>
      codesByLine.get(line)?.has(diagnostic.code),
    );
  return diagnostics.filter((diagnostic) => !isSilenced(diagnostic));
}

/** A comment silences its own line and, if it stands alone, the next. */
function silenceOf(file: SourceFile, comment: Span): Silence | undefined {
  const [directive, wholeFile, rest = ''] = DIRECTIVE.exec(textOf(file.text, comment)) ?? [];
  if (directive === undefined) return undefined;
  const words = rest.split(/[\s,:[\]*/]+/).filter((word) => word !== '');
  // A misspelt code must silence nothing. Any other word starts the reason.
  const reasonAt = words.findIndex((word) => !isCode(word) && !/^[a-z]+(-[a-z]+)+$/.test(word));
  const named = reasonAt < 0 ? words : words.slice(0, reasonAt);
  const codes = named.length > 0 ? named : CODES;
  if (wholeFile !== undefined) return { codes, lines: [EVERY_LINE] };
  const first = lineNumberAt(file, comment.start);
  const last = lineNumberAt(file, comment.end) + (startsLine(file.text, comment.start) ? 1 : 0);
  return { codes, lines: Array.from({ length: last - first + 1 }, (_, index) => first + index) };
}
