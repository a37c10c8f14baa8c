// What the server does for a request, once it has read the mod.

import { diagnose } from '../server/src/checks/diagnose';
import { completeAt } from '../server/src/features/completion';
import { definitionsAt } from '../server/src/features/definition';
import { hoverAt } from '../server/src/features/hover';
import type { Mod } from '../server/src/workspace/mod';
import { millisecondsOf, percentile, report, spread } from './timing';

const REQUESTS = 300;

export function benchRequests(mod: Mod): void {
  for (const path of mod.files.keys()) diagnose(mod, path);
  const references = spread(
    mod.references.all.filter(({ editableRanges }) => editableRanges.length > 0),
    REQUESTS,
  );
  const requests = {
    Hover: (path: string, offset: number) => hoverAt(mod, path, offset, String),
    Definition: (path: string, offset: number) => definitionsAt(mod, path, offset),
    Completion: (path: string, offset: number) => completeAt(mod, path, offset),
  };
  for (const [name, request] of Object.entries(requests)) {
    const times = references.map(({ path, start, end }, index) =>
      millisecondsOf(() => request(path, start + (index % (end - start + 1)))),
    );
    report(`${name}, 95th percentile`, `${percentile(times, 0.95).toFixed(1)} ms`);
  }
}
