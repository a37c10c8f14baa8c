import { updateReview } from '../../edits/translation/review';
import { progressOf } from '../../features/translation/progress';
import type { Entry } from '../../translation/entry';
import { matchesPattern, patternOfGlob } from '../../symbols/pattern';
import { counted } from '../../text/wording';
import { translatedLocalesOf } from '../../workspace/queries/coverage';
import { reviewPathOf } from '../../workspace/queries/review';
import { Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { print, printable, shownPath } from '../terminal';

export interface ReviewOptions {
  readonly accept?: string;
  readonly locale?: string;
}

export function reviewCommand(paths: readonly string[], { accept, locale }: ReviewOptions): ExitStatus {
  const selection = new Selection(paths);
  const mods = selection.mods.filter(({ baseFiles }) => baseFiles.length > 0);
  const accepts = (entry: Entry): boolean =>
    accept !== undefined &&
    [entry.key, entry.name].some((it) => matchesPattern(patternOfGlob(accept), it)) &&
    (locale ?? entry.locale).toLowerCase() === entry.locale.toLowerCase();
  selection.write(mods.flatMap((mod) => updateReview(mod, accepts)));

  for (const mod of mods) {
    const stale = translatedLocalesOf(mod).flatMap((it) => progressOf(mod, it).stale);
    print(
      printable(`${shownPath(reviewPathOf(mod))} is up to date, with ${counted(stale.length, 'stale translation')}.`),
    );
  }
  return Exit.Fine;
}
