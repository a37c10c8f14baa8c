import { rename } from '../../edits/rename';
import { renamingOf } from '../../edits/rename/mapping';
import { lineNumberAt } from '../../text/lines';
import { textOf } from '../../text/span';
import { counted, excerpt, listed, quoted } from '../../text/wording';
import { printDiffs, withFollowUps } from '../changes';
import { BadInput, Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { complain, print, printable, shownPath } from '../terminal';

export interface RenameOptions {
  readonly dryRun?: boolean;
}

export function renameCommand(from: string, to: string, path: string, { dryRun = false }: RenameOptions): ExitStatus {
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

  const { changes: renames, leftovers } = rename(found.mod, found.renaming);
  const changes = withFollowUps(found.mod, renames);
  for (const place of leftovers) {
    const file = selection.workspace.read(place.path);
    if (file)
      complain(
        `${shownPath(place.path)}:${lineNumberAt(file, place.start)}: ${excerpt(textOf(file.text, place))} may mean the old key, and is left as it is.`,
      );
  }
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
