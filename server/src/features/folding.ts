import type { Game } from '../games/game';
import { positionAt, startsLine } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import { treeOf } from '../workspace/langFile';
import { sectionsIn, type Section } from './outline';

/** Lines count from 0. The first stays visible. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind: 'keys' | 'comment';
}

export function foldsIn(game: Game, file: SourceFile): Fold[] {
  const lineOf = (offset: number): number => positionAt(file, offset).line;
  // An editor has one fold for each first line, and the outermost is the one to keep.
  const folds = new Map<number, Fold>();
  const add = (fold: Fold): void => {
    if (fold.lastLine > fold.firstLine && !folds.has(fold.firstLine)) folds.set(fold.firstLine, fold);
  };

  function addSection({ kind, start, end, children }: Section): void {
    const keepsCloserVisible = kind === 'object' && startsLine(file.text, end - 1);
    add({ firstLine: lineOf(start), lastLine: lineOf(end) - (keepsCloserVisible ? 1 : 0), kind: 'keys' });
    children.forEach(addSection);
  }
  sectionsIn(game, file).forEach(addSection);

  const blocks: { firstLine: number; lastLine: number }[] = [];
  for (const { start, end } of treeOf(game, file).comments.filter((it) => startsLine(file.text, it.start))) {
    const block = blocks.at(-1);
    if (block?.lastLine === lineOf(start) - 1) block.lastLine = lineOf(end);
    else blocks.push({ firstLine: lineOf(start), lastLine: lineOf(end) });
  }
  for (const block of blocks) add({ ...block, kind: 'comment' });
  return [...folds.values()].sort((a, b) => a.firstLine - b.firstLine);
}
