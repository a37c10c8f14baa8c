// Writes the `modlang-ignore` comments.

import { scanCSharp } from '../syntax/csharp/scanner';
import { Kind } from '../syntax/csharp/tokens';
import { nodeAt } from '../syntax/tree';
import { editFile, type FileChange, insertAt } from '../text/edit';
import type { Diagnostic } from '../text/diagnostic';
import { indentAt, lineBreakOf, lineStartAt, startsLine } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import { treeOf } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';

export const ignoreInFile = ({ path, text }: SourceFile, { code }: Diagnostic): FileChange[] => [
  editFile(path, [insertAt(0, `// modlang-ignore-file ${code}${lineBreakOf(text)}`)]),
];

/** Gives no changes where the comment would land inside a string. */
export function ignoreOnLine(mod: Mod, file: SourceFile, { code, start }: Diagnostic): FileChange[] {
  const { path, text } = file;
  const isCode = mod.files.get(path) === 'code';
  const offset = isCode ? startOfCodeLine(text, start) : startOfValueAt(mod, file, start);
  if (offset === undefined) return [];
  let comment = `/* modlang-ignore ${code} */ `;
  if (startsLine(text, offset)) comment = `// modlang-ignore ${code}${lineBreakOf(text)}${indentAt(text, offset)}`;
  return [editFile(path, [insertAt(offset, comment)])];
}

/** Where the first token of a line of C# starts. Undefined if the line begins inside a string. */
function startOfCodeLine(text: string, offset: number): number | undefined {
  const tokens = scanCSharp(text);
  const lineStart = lineStartAt(text, offset);
  const first = tokens.indexAt(lineStart);
  for (let at = 0; at < first; at++) {
    if (tokens.kind(at) === Kind.InterpolationStart && tokens.partner(at) >= first) return undefined;
  }
  if (tokens.start(first) < lineStart) return undefined;
  return tokens.start(first);
}

/** Where the value at an offset starts, together with its name if it has one. */
function startOfValueAt({ game }: Mod, file: SourceFile, offset: number): number | undefined {
  const { root } = treeOf(game, file);
  const node = root && nodeAt(root, offset);
  if (node?.parent?.type === 'property') return node.parent.offset;
  return node?.offset;
}
