import { createTwoFilesPatch } from 'diff';
import { Draft } from '../edits/draft';
import { build } from '../edits/translation/generated/build';
import { isSource } from '../edits/translation/generated/comparison';
import { keepReviewCurrent } from '../edits/translation/review';
import { applyEdits, type FileChange } from '../text/edit';
import type { Mod } from '../workspace/mod';
import { reviewPathOf } from '../workspace/queries/review';
import { colors, print, printable, shownPath } from './terminal';

/** Adds what saving in the editor would do: flat files are built from changed sources, and the review record is updated. */
export function withFollowUps(mod: Mod, changes: readonly FileChange[]): FileChange[] {
  const after = Draft.of(mod, changes).mod;
  const isChanged = (path: string): boolean => changes.some((change) => change.path === path);
  const outputs = after.langFiles
    .filter(isSource)
    .filter(({ path }) => isChanged(path))
    .flatMap((source) => build(after, source));
  return [
    ...changes,
    ...outputs,
    ...(changes.length > 0 && !isChanged(reviewPathOf(mod)) ? keepReviewCurrent(after) : []),
  ];
}

export function printDiffs(changes: readonly FileChange[], mod: Mod): void {
  for (const change of changes) {
    if (change.kind === 'rename') continue;
    const [name, before] = [shownPath(change.path), mod.read(change.path)?.text ?? ''];
    let after = '';
    if (change.kind === 'edit') after = applyEdits(before, change.edits);
    if (change.kind === 'create') after = change.text;
    const newName = change.kind === 'delete' ? '/dev/null' : `b/${name}`;
    const patch = createTwoFilesPatch(`a/${name}`, newName, before, after, undefined, undefined, { context: 1 });
    for (const line of patch.trimEnd().split(/\r?\n/).slice(1)) {
      const paint = line.startsWith('+') ? colors.green : line.startsWith('-') ? colors.red : String;
      print(paint(line.split('\t').map(printable).join('\t')));
    }
  }
}
