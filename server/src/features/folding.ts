import type { Game } from '../games/game';
import { positionAt, startsLine } from '../text/lines';
import type { SourceFile } from '../text/sourceFile';
import type { Span } from '../text/span';
import { treeOf } from '../workspace/langFile';
import type { Section } from './section';
import { sectionsIn } from './translation/sections';

/** A range of lines that an editor can collapse. Lines count from 0, and the first stays visible. */
export interface Fold {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly kind: 'keys' | 'comment';
}

export function foldsIn(game: Game, file: SourceFile): Fold[] {
  const all = [...sectionFolds(file, sectionsIn(game, file)), ...commentFolds(file, treeOf(game, file).comments)];
  // An editor has one fold for each first line, and the outermost is the one to keep.
  const byFirstLine = new Map<number, Fold>();
  for (const fold of all) {
    if (fold.lastLine > fold.firstLine && !byFirstLine.has(fold.firstLine)) byFirstLine.set(fold.firstLine, fold);
  }
  return [...byFirstLine.values()].sort((a, b) => a.firstLine - b.firstLine);
}

const lineAt = (file: SourceFile, offset: number): number => positionAt(file, offset).line;

/** Yields each section's fold before those of its children. */
function* sectionFolds(file: SourceFile, sections: readonly Section[]): Generator<Fold> {
  for (const { kind, start, end, children } of sections) {
    let lastLine = lineAt(file, end);
    const keepsBraceVisible = kind === 'object' && startsLine(file.text, end - 1);
    if (keepsBraceVisible) lastLine--;
    yield { firstLine: lineAt(file, start), lastLine, kind: 'keys' };
    yield* sectionFolds(file, children);
  }
}

/** Comments that stand alone on consecutive lines make one fold. */
function commentFolds(file: SourceFile, comments: readonly Span[]): Fold[] {
  const blocks: { firstLine: number; lastLine: number }[] = [];
  for (const { start, end } of comments) {
    if (!startsLine(file.text, start)) continue;
    const firstLine = lineAt(file, start);
    const lastLine = lineAt(file, end);
    const previous = blocks.at(-1);
    if (previous?.lastLine === firstLine - 1) previous.lastLine = lastLine;
    else blocks.push({ firstLine, lastLine });
  }
  return blocks.map((block) => ({ ...block, kind: 'comment' }));
}
