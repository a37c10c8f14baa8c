// Comments that say `modlang-ignore` or `modlang-ignore-file` silence diagnostics.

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

/** Stands for all lines of a file. It is free for that, because real lines count from 1. */
const EVERY_LINE = 0;

interface Directive {
  readonly codes: readonly string[];
  readonly lines: readonly number[];
}

export function withoutIgnored(mod: Mod, file: SourceFile, diagnostics: Diagnostic[]): Diagnostic[] {
  if (diagnostics.length === 0 || !file.text.includes(MARK)) return diagnostics;
  const tree = mod.files.get(file.path) === 'code' ? undefined : treeOf(mod.game, file);
  const { comments } = tree ?? scanCSharp(file.text);
  const codesByLine = ignoredCodesByLine(file, comments);

  function isIgnored({ start, code }: Diagnostic): boolean {
    const lines = [EVERY_LINE, lineNumberAt(file, start)];
    // No comment can stand inside a text of several lines, so a diagnostic there counts as on the line of its name too.
    const node = tree?.root && nodeAt(tree.root, start);
    if (node?.type === 'string') {
      const named = node.parent?.type === 'property' ? node.parent : node;
      lines.push(lineNumberAt(file, named.offset));
    }
    return lines.some((line) => codesByLine.get(line)?.has(code));
  }
  return diagnostics.filter((diagnostic) => !isIgnored(diagnostic));
}

function ignoredCodesByLine(file: SourceFile, comments: readonly Span[]): Map<number, Set<string>> {
  const codesByLine = new Map<number, Set<string>>();
  for (const comment of comments) {
    const directive = directiveIn(file, comment);
    if (!directive) continue;
    for (const line of directive.lines) {
      const codes = getOrAdd(codesByLine, line, () => new Set<string>());
      for (const code of directive.codes) codes.add(code);
    }
  }
  return codesByLine;
}

/** A comment silences its own lines and, if it stands alone, the next. */
function directiveIn(file: SourceFile, comment: Span): Directive | undefined {
  const match = DIRECTIVE.exec(textOf(file.text, comment));
  if (!match) return undefined;
  const [, fileSuffix, rest = ''] = match;
  const codes = codesNamedIn(rest);
  if (fileSuffix !== undefined) return { codes, lines: [EVERY_LINE] };

  const first = lineNumberAt(file, comment.start);
  let last = lineNumberAt(file, comment.end);
  if (startsLine(file.text, comment.start)) last++;
  return { codes, lines: Array.from({ length: last - first + 1 }, (_, index) => first + index) };
}

/** The codes that a directive lists before its reason. One that lists none silences all. */
function codesNamedIn(text: string): readonly string[] {
  const codes: string[] = [];
  for (const word of text.split(/[\s,:[\]*/]+/)) {
    if (word === '') continue;
    // A misspelt code counts as a code, so that it silences nothing. Any other word starts the reason.
    const looksLikeCode = isCode(word) || /^[a-z]+(-[a-z]+)+$/.test(word);
    if (!looksLikeCode) break;
    codes.push(word);
  }
  return codes.length > 0 ? codes : CODES;
}
