import { findNodeAtOffset } from 'jsonc-parser';
import { scanCSharp } from '../syntax/csharp/scanner';
import { type Fault, isCode } from '../text/fault';
import { lineNumberAt, startsLine } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import { type Span, textOf } from '../text/span';
import { treeOf } from '../workspace/langFile';
import type { Mod } from '../workspace/mod';

const MARK = 'modlang-ignore';
const DIRECTIVE = /modlang-ignore(-file)?(?![\w-])([^]*)/;

export function withoutIgnored(mod: Mod, file: SourceFile, faults: Fault[]): Fault[] {
  if (faults.length === 0 || !file.text.includes(MARK)) return faults;
  const tree = mod.files.get(file.path) === 'code' ? undefined : treeOf(mod.game, file);
  const silencers = (tree ?? scanCSharp(file.text)).comments.flatMap((comment) => silencerOf(file, comment) ?? []);
  // No comment can stand inside a text of several lines, so a fault there counts as on the line of its name too.
  const startsOf = ({ start }: Fault): number[] => {
    const node = tree?.root && findNodeAtOffset(tree.root, start);
    return node?.type === 'string' ? [start, (node.parent?.type === 'property' ? node.parent : node).offset] : [start];
  };
  return faults.filter(
    (fault) => !silencers.some((silences) => startsOf(fault).some((start) => silences({ ...fault, start }))),
  );
}

/** A comment silences its own line and, if it stands alone, the next. */
function silencerOf(file: SourceFile, comment: Span): ((fault: Fault) => boolean) | undefined {
  const [directive, wholeFile, rest = ''] = DIRECTIVE.exec(textOf(file.text, comment)) ?? [];
  if (directive === undefined) return undefined;

  const words = rest.split(/[\s,:[\]*/]+/).filter((word) => word !== '');
  // A misspelt code must silence nothing. Any other word starts the reason.
  const reasonAt = words.findIndex((word) => !isCode(word) && !/^[a-z]+(-[a-z]+)+$/.test(word));
  const codes = reasonAt < 0 ? words : words.slice(0, reasonAt);
  const first = lineNumberAt(file, comment.start);
  const last = lineNumberAt(file, comment.end) + (startsLine(file.text, comment.start) ? 1 : 0);

  return ({ code, start }) => {
    const line = lineNumberAt(file, start);
    return (codes.length === 0 || codes.includes(code)) && (wholeFile !== undefined || (first <= line && line <= last));
  };
}
