import { type Renaming, renamingOf } from '../../edits/translation/rename/mapping';
import { checkedRename } from '../../features/translation/renaming';
import { EditRefusedError } from '../../text/edit';
import { lineNumberAt } from '../../text/lines';
import { type Location, textOf } from '../../text/span';
import { counted, excerpt, listed, quoted } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { printDiffs, withFollowUps } from '../changes';
import { BadInput, Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { complain, print, printable, shownPath } from '../terminal';

export interface RenameOptions {
  readonly dryRun?: boolean;
  readonly force?: boolean;
}

const MAX_LISTED_MODS = 5;

export function renameCommand(from: string, to: string, path: string, { dryRun, force }: RenameOptions): ExitStatus {
  const selection = new Selection([path]);
  const { mod, renaming } = findRenaming(selection.mods, from, to);
  const { changes: renames, leftovers, breakages } = checkedRename(mod, renaming);

  for (const breakage of breakages) complainAt(mod, breakage, () => breakage.reason);
  if (breakages.length > 0 && !force) {
    const pronoun = breakages.length === 1 ? 'it' : 'them';
    const cause = `Nothing is renamed, as ${counted(breakages.length, 'place')} would break.`;
    throw new EditRefusedError(`${cause} Add --force to rename the rest, then mend ${pronoun} by hand.`);
  }
  for (const leftover of leftovers) {
    complainAt(mod, leftover, (source) => `${excerpt(source)} may mean the old key, and is left as it is.`);
  }

  const changes = withFollowUps(mod, renames);
  if (dryRun) {
    printDiffs(changes, mod);
    return Exit.Fine;
  }
  selection.write(changes);
  print(printable(`Renamed ${quoted(renaming.from)} to ${quoted(renaming.to)} in ${counted(changes.length, 'file')}.`));
  return Exit.Fine;
}

/** Exactly one of the mods must have the key or prefix. */
function findRenaming(mods: readonly Mod[], from: string, to: string): { mod: Mod; renaming: Renaming } {
  const candidates: { mod: Mod; renaming: Renaming }[] = [];
  for (const mod of mods) {
    const renaming = renamingOf(mod, from, to);
    if (renaming) candidates.push({ mod, renaming });
  }
  const [found, other] = candidates;
  if (!found) throw new BadInput(`No key is or starts with ${quoted(from)}.`);
  if (!other) return found;
  const folders = candidates.map(({ mod }) => shownPath(mod.layout.root));
  throw new BadInput(`${quoted(from)} is in ${listed(folders, MAX_LISTED_MODS)}. Name one mod's folder.`);
}

function complainAt(mod: Mod, location: Location, describe: (source: string) => string): void {
  const file = mod.read(location.path);
  if (!file) return;
  const place = `${shownPath(file.path)}:${lineNumberAt(file, location.start)}`;
  complain(`${place}: ${describe(textOf(file.text, location))}`);
}
