import { createTwoFilesPatch } from 'diff';
import { Draft } from '../edits/draft';
import { build } from '../edits/translation/generated/build';
import { isSource } from '../edits/translation/generated/comparison';
import { keepReviewCurrent } from '../edits/translation/review';
import { applyEdits, type FileChange } from '../text/edit';
import type { Mod } from '../workspace/mod';
import { reviewPathOf } from '../workspace/queries/review';
import { colors, print, printable, shownPath } from './terminal';

/** Adds what saving in the editor would do: build flat files from changed sources, and update the review record. */
export function withFollowUps(mod: Mod, changes: readonly FileChange[]): FileChange[] {
  const after = Draft.of(mod, changes).mod;
  const isChanged = (path: string): boolean => changes.some((change) => change.path === path);
  const all = [...changes];
  for (const file of after.langFiles) {
    if (isSource(file) && isChanged(file.path)) all.push(...build(after, file));
  }
  if (changes.length > 0 && !isChanged(reviewPathOf(mod))) all.push(...keepReviewCurrent(after));
  return all;
}

export function printDiffs(changes: readonly FileChange[], mod: Mod): void {
  for (const change of changes) {
    if (change.kind === 'rename') continue;
    const name = shownPath(change.path);
    const before = mod.read(change.path)?.text ?? '';
    let after = '';
    if (change.kind === 'edit') after = applyEdits(before, change.edits);
    if (change.kind === 'create') after = change.text;
    const newName = change.kind === 'delete' ? '/dev/null' : `b/${name}`;
    const patch = createTwoFilesPatch(`a/${name}`, newName, before, after, undefined, undefined, { context: 1 });
    // The first line of a patch is only a rule of equals signs.
    const lines = patch.trimEnd().split(/\r?\n/).slice(1);
    for (const line of lines) print(paintDiffLine(line));
  }
}

function paintDiffLine(line: string): string {
  // Tabs are kept, since they may be a file's indentation.
  const shown = line.split('\t').map(printable).join('\t');
  if (line.startsWith('+')) return colors.green(shown);
  if (line.startsWith('-')) return colors.red(shown);
  return shown;
}
