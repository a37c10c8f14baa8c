// What Modlang says of a checkout as it is.

import { diagnose } from '../../server/src/checks/diagnose';
import type { Finding } from '../../server/src/cli/report';
import type { Reference } from '../../server/src/translation/reference';
import { groupBy } from '../../server/src/text/collections';
import type { Location } from '../../server/src/text/span';
import type { Mod } from '../../server/src/workspace/mod';
import type { Workspace } from '../../server/src/workspace/workspace';

/** The findings in a mod's files. A file that several mods share counts for the first of them. */
export function* findingsIn(mod: Mod, workspace: Workspace): Generator<Finding> {
  for (const path of mod.files.keys()) {
    if (workspace.modOf(path) !== mod) continue;
    const file = mod.read(path);
    if (!file) continue;
    for (const diagnostic of diagnose(mod, path)) yield { file, diagnostic };
  }
}

export interface CallSite extends Location {
  readonly isResolved: boolean;
}

/** The locations in C# that name a key. A wrapper's own lookup is not one: its callers are. */
export function* callSitesOf(mod: Mod, workspace: Workspace): Generator<CallSite> {
  const codeFiles = mod.layout.codeFiles.filter((path) => workspace.modOf(path) === mod);
  const inCode = codeFiles.flatMap((path) => mod.referencesIn(path));
  const written = inCode.filter(({ isImplied, isForwarding }) => !isImplied && !isForwarding);
  const bySite = groupBy(written, ({ path, site, start }) => `${site ?? start} ${path}`);
  for (const references of bySite.values()) {
    const [first] = references;
    if (!first) continue;
    const isResolved = references.every((reference) => namesKeys(mod, reference));
    yield { path: first.path, start: first.start, end: first.end, isResolved };
  }
}

/** Whether a key is known in full, or starts with more than what the game or the mod puts before every key. */
function namesKeys(mod: Mod, { passed: [head, ...rest] }: Reference): boolean {
  return rest.length === 0 || (head !== '' && !mod.layout.namespaces.includes(head));
}
