// Renames keys, one at a time and in memory, and sees whether `check` then has more to say.

import { createHash } from 'node:crypto';
import { withFollowUps } from '../../server/src/cli/changes';
import { renamingOf } from '../../server/src/edits/translation/rename/mapping';
import { checkedRename } from '../../server/src/features/translation/renaming';
import { compareText, groupBy } from '../../server/src/text/collections';
import { applyEdits, type FileChange, EditRefusedError } from '../../server/src/text/edit';
import { isSerious } from '../../server/src/text/diagnostic';
import type { Mod } from '../../server/src/workspace/mod';
import { describeLocation } from '../../server/src/workspace/queries/locations';
import type { Workspace } from '../../server/src/workspace/workspace';
import { findingsIn } from './findings';
import type { Sampling } from './typos';

export interface Trial {
  readonly key: string;
  /**
   * `clean`: made without a word. `noted`: made, and places are named. `breaking`: refused unless forced.
   * `impossible`: always refused. `harmful`: made, and there is a new error or warning.
   */
  readonly outcome: 'clean' | 'noted' | 'breaking' | 'impossible' | 'harmful';
  readonly detail: string;
}

interface Attempt {
  /** A file of the mod, by which the mod is found again after it has been indexed anew. */
  readonly path: string;
  readonly from: string;
  readonly to: string;
}

export function tryRenames(workspace: Workspace, { sample, seed }: Sampling): Trial[] {
  const lotOf = ({ from }: Attempt): string => createHash('sha1').update(`${seed} ${from}`).digest('hex');
  const lots = workspace.mods.flatMap(attemptsIn).map((attempt) => ({ attempt, lot: lotOf(attempt) }));
  const drawn = lots.sort((a, b) => compareText(a.lot, b.lot)).slice(0, sample);
  const known = warningsIn(workspace);
  return drawn.map(({ attempt }) => ({ key: attempt.from, ...outcomeOf(attempt, workspace, known) }));
}

/** The renames to try: each key gets another last word, and so does each prefix of keys. */
function attemptsIn({ game, layout, baseFiles }: Mod): Attempt[] {
  const attempts = new Map<string, Attempt>();
  for (const { path, key } of baseFiles.flatMap(({ entries }) => entries)) {
    attempts.set(key, { path, from: key, to: key.replace(/\W*$/, 'Anew$&') });
    const cut = Math.max(...Array.from(game.translation.keys.separators, (separator) => key.lastIndexOf(separator)));
    const prefix = key.slice(0, cut + 1);
    if (cut > 0 && !layout.namespaces.includes(prefix) && !prefix.endsWith(':'))
      attempts.set(prefix, { path, from: prefix, to: `${key.slice(0, cut)}Anew${key.charAt(cut)}` });
  }
  return [...attempts.values()];
}

/** The messages of errors and warnings, by file and code. */
function warningsIn(workspace: Workspace): Map<string, string[]> {
  const findings = workspace.mods.flatMap((mod) => [...findingsIn(mod, workspace)]);
  const serious = findings.filter(({ diagnostic }) => isSerious(diagnostic));
  const groups = groupBy(serious, ({ file, diagnostic }) => `${diagnostic.code} in ${file.path}`);
  return new Map([...groups].map(([id, group]) => [id, group.map(({ diagnostic }) => diagnostic.message)]));
}

function outcomeOf(
  { path, from, to }: Attempt,
  workspace: Workspace,
  known: ReadonlyMap<string, readonly string[]>,
): Omit<Trial, 'key'> {
  const mod = workspace.modOf(path);
  const renaming = mod && renamingOf(mod, from, to);
  if (!renaming) return { outcome: 'impossible', detail: 'The key is not found.' };
  try {
    const { changes, breakages, leftovers } = checkedRename(mod, renaming);
    const [breakage] = breakages;
    if (breakage) return { outcome: 'breaking', detail: `${describeLocation(mod, breakage)}: ${breakage.reason}` };

    for (const [id, messages] of warningsAfter(withFollowUps(mod, changes), workspace)) {
      const old = known.get(id) ?? [];
      const added = messages.find((message) => !old.includes(message));
      if (messages.length > old.length) return { outcome: 'harmful', detail: `${id}: ${added ?? ''}` };
    }

    const [leftover] = leftovers;
    if (leftover) return { outcome: 'noted', detail: describeLocation(mod, leftover) };
    return { outcome: 'clean', detail: '' };
  } catch (error) {
    if (error instanceof EditRefusedError) return { outcome: 'impossible', detail: error.message };
    throw error;
  }
}

function warningsAfter(changes: readonly FileChange[], workspace: Workspace): Map<string, string[]> {
  for (const change of changes) {
    if (change.kind === 'create') workspace.setText(change.path, change.text);
    if (change.kind === 'edit')
      workspace.setText(change.path, applyEdits(workspace.read(change.path)?.text ?? '', change.edits));
  }
  const warnings = warningsIn(workspace);
  for (const { path } of changes) workspace.close(path);
  return warnings;
}
