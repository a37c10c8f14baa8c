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

/** None where the comment would land inside a string. */
export function ignoreOnLine(mod: Mod, file: SourceFile, { code, start }: Diagnostic): FileChange[] {
  const { path, text } = file;
  const offset = mod.files.get(path) === 'code' ? startOfCodeLine(text, start) : startOfValueAt(mod, file, start);
  if (offset === undefined) return [];
  const comment = startsLine(text, offset)
    ? `// modlang-ignore ${code}${lineBreakOf(text)}${indentAt(text, offset)}`
    : `/* modlang-ignore ${code} */ `;
  return [editFile(path, [insertAt(offset, comment)])];
}

function startOfCodeLine(text: string, offset: number): number | undefined {
  const tokens = scanCSharp(text);
  const first = tokens.indexAt(lineStartAt(text, offset));
  for (let at = 0; at < first; at++)
    if (tokens.kind(at) === Kind.InterpolationStart && tokens.partner(at) >= first) return undefined;
  return tokens.start(first) >= lineStartAt(text, offset) ? tokens.start(first) : undefined;
}

function startOfValueAt({ game }: Mod, file: SourceFile, offset: number): number | undefined {
  const { root } = treeOf(game, file);
  const node = root && nodeAt(root, offset);
  return (node?.parent?.type === 'property' ? node.parent : node)?.offset;
}
