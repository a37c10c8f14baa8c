import { diagnose } from '../server/src/checks/diagnose';
import type { Workspace } from '../server/src/workspace/workspace';
import { report } from './timing';

const EDITS = 3000;

/** The edits build on each other, each in another place, so that any old version which is held on to shows. */
function withOneWordChanged(text: string, turn: number): string {
  const places = [...text.matchAll(/(?<=lant|\.lin)[ae]/g)];
  const place = places[turn % places.length];
  return place ? text.slice(0, place.index) + (place[0] === 'a' ? 'e' : 'a') + text.slice(place.index + 1) : text;
}

/** On a small mod, where a leak is not lost in the noise. The first edits only let the compiler settle. */
export function benchHeap(workspace: Workspace): void {
  const paths = workspace.mods.flatMap((mod) => [...mod.files.keys()].filter((path) => mod.read(path)));
  function heapAfter(edits: number): string {
    for (let index = 0; index < edits; index++) {
      const path = paths[index % paths.length] ?? '';
      workspace.setText(path, withOneWordChanged(workspace.read(path)?.text ?? '', index));
      for (const mod of workspace.mods) diagnose(mod, path, { isOpen: true });
    }
    globalThis.gc?.();
    return `${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB`;
  }
  report(`Heap before and after ${EDITS} edits`, `${heapAfter(2 * EDITS)}, ${heapAfter(EDITS)}`);
}
