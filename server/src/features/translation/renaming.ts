// A rename together with what the checks would say of its result.

import { diagnose } from '../../checks/diagnose';
import { Draft } from '../../edits/draft';
import { rename, type Rename } from '../../edits/translation/rename';
import type { Breakage } from '../../edits/translation/rename/leftovers';
import type { Renaming } from '../../edits/translation/rename/mapping';
import { groupBy } from '../../text/collections';
import type { FileChange } from '../../text/edit';
import { type Code, type Diagnostic, isSerious } from '../../text/diagnostic';
import { lineNumberAt } from '../../text/lines';
import { overlaps, type Location } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { visibleMods } from '../../workspace/queries/lookup';

/** Saving brings the flat files and the review record up to date. */
const PASSING_CODES: readonly Code[] = ['stale-output', 'stale-translation'];

interface Finding {
  readonly path: string;
  readonly diagnostic: Diagnostic;
  /** What stays the same of it in a rename, which changes messages and moves entries, but no line of code or data. */
  readonly id: string;
}

/** Each error or warning that the rename would cause is among its breakages. */
export function checkedRename(mod: Mod, renaming: Renaming): Rename {
  const result = rename(mod, renaming);
  if (result.breakages.length > 0) return result;

  const breakages: Breakage[] = [];
  for (const [index, before] of visibleMods(mod).entries()) {
    const after = result.modsAfter[index];
    if (!after || before.isBaseGame) continue;
    const found = findingsIn(after, [...after.files.keys()]);
    if (newAmong(found, before).length === 0) continue;
    // A draft sees shared code as its mod alone does, so it is fair only to compare it with another draft.
    for (const finding of newAmong(found, new Draft(mod).mods[index] ?? before))
      breakages.push(asBreakage(finding, result.changes));
  }
  const isBroken = (place: Location): boolean =>
    breakages.some((breakage) => breakage.path === place.path && overlaps(breakage, place));
  return { ...result, breakages, leftovers: result.leftovers.filter((place) => !isBroken(place)) };
}

function newAmong(found: readonly Finding[], before: Mod): Finding[] {
  if (found.length === 0) return [];
  const suspects = new Set(found.map(({ path }) => path));
  const paths = [...before.files].filter(([path, kind]) => kind === 'lang' || suspects.has(path)).map(([path]) => path);
  const known = groupBy(findingsIn(before, paths), ({ id }) => id);

  return [...groupBy(found, ({ id }) => id)].flatMap(([id, findings]) => {
    const old = known.get(id) ?? [];
    if (findings.length <= old.length) return [];
    const messages = new Set(old.map(({ diagnostic }) => diagnostic.message));
    const unheard = findings.filter(({ diagnostic }) => !messages.has(diagnostic.message));
    return (unheard.length > 0 ? unheard : findings).slice(0, findings.length - old.length);
  });
}

function findingsIn(mod: Mod, paths: readonly string[]): Finding[] {
  const findings: Finding[] = [];
  for (const path of paths) {
    for (const diagnostic of diagnose(mod, path)) {
      const file = mod.read(path);
      if (!file || !isSerious(diagnostic) || PASSING_CODES.includes(diagnostic.code)) continue;
      const where = mod.langFile(path)?.locale ?? `${lineNumberAt(file, diagnostic.start)} ${path}`;
      findings.push({ path, diagnostic, id: `${diagnostic.severity} ${diagnostic.code} ${where}` });
    }
  }
  return findings;
}

/** At its place in the file as that is now. */
function asBreakage({ path, diagnostic }: Finding, changes: readonly FileChange[]): Breakage {
  const edits = changes.flatMap((change) => (change.kind === 'edit' && change.path === path ? change.edits : []));
  function offsetBefore(offset: number): number {
    let growth = 0;
    for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
      if (offset <= start + growth) break;
      if (offset < start + growth + text.length) return start;
      growth += text.length - (end - start);
    }
    return offset - growth;
  }
  return {
    path,
    start: offsetBefore(diagnostic.start),
    end: offsetBefore(diagnostic.end),
    reason: `Afterwards: ${diagnostic.message}`,
  };
}
