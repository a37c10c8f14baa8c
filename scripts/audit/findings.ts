// What Modlang says of a checkout as it is.

import { diagnose } from '../../server/src/checks/diagnose';
import type { Finding } from '../../server/src/cli/report';
import type { Reference } from '../../server/src/translation/reference';
import { groupBy } from '../../server/src/text/collections';
import type { Location } from '../../server/src/text/span';
import type { Mod } from '../../server/src/workspace/mod';
import type { Workspace } from '../../server/src/workspace/workspace';

/** A file that several mods share counts for the first of them. */
export function* findingsIn(mod: Mod, workspace: Workspace): Generator<Finding> {
  for (const path of mod.files.keys()) {
    const file = workspace.modOf(path) === mod ? mod.read(path) : undefined;
    if (!file) continue;
    for (const diagnostic of diagnose(mod, path)) yield { file, diagnostic };
  }
}

export interface CallSite extends Location {
  readonly isResolved: boolean;
}

/** The places in C# that name a key. A wrapper's own lookup is not one: its callers are. */
export function* callSitesOf(mod: Mod, workspace: Workspace): Generator<CallSite> {
  const codeFiles = mod.layout.codeFiles.filter((path) => workspace.modOf(path) === mod);
  const inCode = codeFiles.flatMap((path) => mod.referencesIn(path));
  const written = inCode.filter(({ isImplied, isForwarding }) => !isImplied && !isForwarding);
  for (const references of groupBy(written, ({ path, site, start }) => `${site ?? start} ${path}`).values()) {
    const [first] = references;
    if (!first) continue;
    const isResolved = references.every((reference) => namesKeys(mod, reference));
    yield { path: first.path, start: first.start, end: first.end, isResolved };
  }
}

/** The start of a pattern must be more than what the game or the mod puts before every key. */
function namesKeys(mod: Mod, { passed: [head, ...rest] }: Reference): boolean {
  return rest.length === 0 || (head !== '' && !mod.layout.namespaces.includes(head));
}
