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
  if (carry && !writeForEach(selection, carryIntoSource)) return Exit.Findings;
  if (!writeForEach(selection, (mod, source) => build(mod, source, { overwrite }))) return Exit.Findings;
  print(`${counted(sourcesIn(selection).length, 'flat file')} up to date.`);
  return Exit.Fine;
}

function sourcesIn(selection: Selection): { mod: Mod; source: Source }[] {
  const sources = [];
  for (const mod of selection.workspace.mods) {
    for (const source of mod.langFiles.filter(isSource)) {
      if (selection.includes(source.path) || selection.includes(source.output)) sources.push({ mod, source });
    }
  }
  return sources;
}

function checkOutputs(selection: Selection): ExitStatus {
  const sources = sourcesIn(selection);
  const stale = sources.filter(({ mod, source }) => source.hasSyntaxError || !compareWithOutput(mod, source).isCurrent);
  for (const { source } of stale) {
    print(printable(`${shownPath(source.output)} differs from ${shownPath(source.path)}.`));
  }
  if (stale.length > 0) return Exit.Findings;
  print(`${counted(sources.length, 'flat file')} up to date.`);
  return Exit.Fine;
}

/** Writes what `plan` gives for each source. If any is refused, it names them all, writes nothing and returns false. */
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
  if (refusals.some((refusal) => refusal instanceof ChangedByHand)) {
    complain('Use --carry to move such changes into the source, or --overwrite to discard them.');
  }
  if (refusals.length > 0) return false;

  selection.write(changes);
  for (const { path } of changes) {
    if (selection.workspace.modOf(path)) print(printable(`Wrote ${shownPath(path)}.`));
  }
  return true;
}
