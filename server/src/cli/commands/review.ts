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

function isAccepted(entry: Entry, { accept, locale }: ReviewOptions): boolean {
  if (accept === undefined) return false;
  if (locale !== undefined && locale.toLowerCase() !== entry.locale.toLowerCase()) return false;
  const pattern = patternOfGlob(accept);
  return matchesPattern(pattern, entry.key) || matchesPattern(pattern, entry.name);
}

export function reviewCommand(paths: readonly string[], options: ReviewOptions): ExitStatus {
  const selection = new Selection(paths);
  const mods = selection.mods.filter(({ baseFiles }) => baseFiles.length > 0);
  const changes = mods.flatMap((mod) => updateReview(mod, (entry) => isAccepted(entry, options)));
  selection.write(changes);

  for (const mod of mods) {
    const stale = translatedLocalesOf(mod).flatMap((locale) => progressOf(mod, locale).stale);
    const record = shownPath(reviewPathOf(mod));
    print(printable(`${record} is up to date, with ${counted(stale.length, 'stale translation')}.`));
  }
  return Exit.Fine;
}
