// What the server does for a request, once it has read the mod.

import { diagnose } from '../server/src/checks/diagnose';
import { completeAt } from '../server/src/features/completion';
import { definitionsAt } from '../server/src/features/definition';
import { hoverAt } from '../server/src/features/hover';
import type { Location } from '../server/src/text/span';
import type { Mod } from '../server/src/workspace/mod';
import { viewedFile } from '../server/src/workspace/viewedFile';
import { namesIn } from './names';
import { millisecondsOf, percentile, report, spread } from './timing';

const REQUESTS = 300;

/** Someone who asks about a name has its file open, and the editor has asked for that file's colours. */
export function benchRequests(mod: Mod): void {
  for (const path of mod.files.keys()) diagnose(mod, path);
  const keys = mod.references.all.filter(({ editableRanges }) => editableRanges.length > 0);
  benchAt(mod, 'a key', spread(keys, REQUESTS));
  benchAt(mod, 'another name', spread(namesIn(mod), REQUESTS));
}

function benchAt(mod: Mod, subject: string, places: readonly Location[]): void {
  if (places.length === 0) return;
  const requests = {
    Hover: (path: string, offset: number) => hoverAt(mod, path, offset, String),
    Definition: (path: string, offset: number) => definitionsAt(mod, path, offset),
    Completion: (path: string, offset: number) => completeAt(mod, path, offset),
  };
  for (const [name, request] of Object.entries(requests)) {
    const times = places.map(({ path, start, end }, index) => {
      viewedFile(mod, path).annotations();
      return millisecondsOf(() => request(path, start + (index % (end - start + 1))));
    });
    report(`${name} on ${subject}, 95th percentile`, `${percentile(times, 0.95).toFixed(1)} ms`);
  }
}
