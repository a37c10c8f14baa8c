import { createTwoFilesPatch } from 'diff';
import { build } from '../edits/generated/build';
import { isSource } from '../edits/generated/comparison';
import { rename } from '../edits/rename';
import { renamingOf } from '../edits/rename/mapping';
import { Draft } from '../edits/draft';
import { applyEdits, type FileChange } from '../text/edit';
import { lineNumberAt } from '../text/lines';
import { textOf } from '../text/span';
import { counted, excerpt, listed, quoted } from '../text/wording';
import type { Mod } from '../workspace/mod';
import { BadInput, Exit, type ExitStatus } from './exit';
import { Selection } from './selection';
import { colors, complain, print, printable, shownPath } from './terminal';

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
  const changes = [...renames, ...rebuiltOutputs(found.mod, renames)];
  for (const place of leftovers) {
    const file = selection.workspace.read(place.path);
    if (file)
      complain(
        `${shownPath(place.path)}:${lineNumberAt(file, place.start)}: ${excerpt(textOf(file.text, place))} may mean the old key, and is left as it is.`,
      );
  }
  if (dryRun) {
    for (const change of changes) printDiff(change, selection.workspace.read(change.path)?.text ?? '');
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

/** The code asks for the new keys at once, so the flat files of nested sources must have them too. */
function rebuiltOutputs(mod: Mod, changes: readonly FileChange[]): FileChange[] {
  const draft = new Draft(mod);
  for (const change of changes) if (change.kind === 'edit') draft.edit(change.path, change.edits);
  const sources = draft.mod.langFiles
    .filter(isSource)
    .filter((source) => changes.some(({ path }) => path === source.path));
  return sources.flatMap((source) => build(draft.mod, source));
}

function printDiff(change: FileChange, before: string): void {
  if (change.kind === 'rename') return;
  const name = shownPath(change.path);
  const patch = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    before,
    change.kind === 'edit' ? applyEdits(before, change.edits) : change.text,
    undefined,
    undefined,
    { context: 1 },
  );
  for (const line of patch.trimEnd().split(/\r?\n/).slice(1)) {
    const paint = line.startsWith('+') ? colors.green : line.startsWith('-') ? colors.red : String;
    print(paint(line.split('\t').map(printable).join('\t')));
  }
}
