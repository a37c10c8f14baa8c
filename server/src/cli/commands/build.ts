import { build, ChangedByHand } from '../../edits/translation/generated/build';
import { carryIntoSource } from '../../edits/translation/generated/carry';
import { compareWithOutput, isSource, type Source } from '../../edits/translation/generated/comparison';
import { type FileChange, EditRefusedError } from '../../text/edit';
import { counted } from '../../text/wording';
import type { Mod } from '../../workspace/mod';
import { Exit, type ExitStatus } from '../exit';
import { Selection } from '../selection';
import { complain, print, printable, shownPath } from '../terminal';

export interface BuildOptions {
  readonly check?: boolean;
  readonly carry?: boolean;
  readonly overwrite?: boolean;
}

export function buildCommand(paths: readonly string[], { check, carry, overwrite }: BuildOptions): ExitStatus {
  const selection = new Selection(paths);
  if (sourcesIn(selection).length === 0) {
    print('There are no nested sources in lang-src to build.');
    return Exit.Fine;
  }
  if (check) return checkOutputs(selection);
  const isDone =
    (!carry || writeForEach(selection, carryIntoSource)) &&
    writeForEach(selection, (mod, it) => build(mod, it, { overwrite }));
  if (isDone) print(`${counted(sourcesIn(selection).length, 'flat file')} up to date.`);
  return isDone ? Exit.Fine : Exit.Findings;
}

function sourcesIn(selection: Selection): { mod: Mod; source: Source }[] {
  return selection.workspace.mods.flatMap((mod) =>
    mod.langFiles
      .filter(isSource)
      .filter(({ path, output }) => selection.includes(path) || selection.includes(output))
      .map((source) => ({ mod, source })),
  );
}

function checkOutputs(selection: Selection): ExitStatus {
  const sources = sourcesIn(selection);
  const stale = sources.filter(({ mod, source }) => source.hasSyntaxError || !compareWithOutput(mod, source).isCurrent);
  for (const { source } of stale)
    print(printable(`${shownPath(source.output)} differs from ${shownPath(source.path)}.`));
  if (stale.length === 0) print(`${counted(sources.length, 'flat file')} up to date.`);
  return stale.length > 0 ? Exit.Findings : Exit.Fine;
}

/** Names every source that is refused, and then writes nothing. */
function writeForEach(selection: Selection, plan: (mod: Mod, source: Source) => FileChange[]): boolean {
  const changes: FileChange[] = [];
  const refusals: EditRefusedError[] = [];
  for (const { mod, source } of sourcesIn(selection)) {
    try {
      changes.push(...plan(mod, source));
    } catch (error) {
      if (!(error instanceof EditRefusedError)) throw error;
      refusals.push(error);
    }
  }
  for (const { message } of refusals) complain(message);
  if (refusals.some((it) => it instanceof ChangedByHand))
    complain('Use --carry to move such changes into the source, or --overwrite to discard them.');
  if (refusals.length > 0) return false;

  selection.write(changes);
  for (const { path } of changes.filter((it) => selection.workspace.modOf(it.path)))
    print(printable(`Wrote ${shownPath(path)}.`));
  return true;
}
