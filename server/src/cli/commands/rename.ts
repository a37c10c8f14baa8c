import { renamingOf } from '../../edits/translation/rename/mapping';
import { checkedRename } from '../../features/translation/renaming';
import { EditRefusedError } from '../../text/edit';
import { lineNumberAt } from '../../text/lines';
import { type Location, textOf } from '../../text/span';
import { counted, excerpt, listed, quoted } from '../../text/wording';
import { printDiffs, withFollowUps } from '../changes';
import { BadInput, Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { complain, print, printable, shownPath } from '../terminal';

export interface RenameOptions {
  readonly dryRun?: boolean;
  readonly force?: boolean;
}

export function renameCommand(from: string, to: string, path: string, { dryRun, force }: RenameOptions): ExitStatus {
  const selection = new Selection([path]);
  const candidates = selection.mods.flatMap((mod) =>
    [renamingOf(mod, from, to) ?? []].flat().map((renaming) => ({ mod, renaming })),
  );
  const [found, other] = candidates;
  if (!found) throw new BadInput(`No key is or starts with ${quoted(from)}.`);
  if (other)
    throw new BadInput(
      `${quoted(from)} is in ${listed(
        candidates.map(({ mod }) => shownPath(mod.layout.root)),
        5,
      )}. Name one mod's folder.`,
    );

  const { changes: renames, leftovers, breakages } = checkedRename(found.mod, found.renaming);
  function complainAt(place: Location, describe: (source: string) => string): void {
    const file = selection.workspace.read(place.path);
    if (!file) return;
    complain(`${shownPath(place.path)}:${lineNumberAt(file, place.start)}: ${describe(textOf(file.text, place))}`);
  }
  for (const breakage of breakages) complainAt(breakage, () => breakage.reason);
  if (breakages.length > 0 && !force)
    throw new EditRefusedError(
      `Nothing is renamed, as ${counted(breakages.length, 'place')} would break. Add --force to rename the rest, then mend ${breakages.length === 1 ? 'it' : 'them'} by hand.`,
    );
  for (const place of leftovers)
    complainAt(place, (source) => `${excerpt(source)} may mean the old key, and is left as it is.`);

  const changes = withFollowUps(found.mod, renames);
  if (dryRun) {
    printDiffs(changes, found.mod);
  } else {
    selection.write(changes);
    print(
      printable(
        `Renamed ${quoted(found.renaming.from)} to ${quoted(found.renaming.to)} in ${counted(changes.length, 'file')}.`,
      ),
    );
  }
  return Exit.Fine;
}
