import { diagnose } from '../server/src/checks/diagnose';
import type { Workspace } from '../server/src/workspace/workspace';
import { report } from './timing';

const EDITS = 3000;

/** On a small mod, where a leak is not lost in the noise. The first edits only let the compiler settle. */
export function benchHeap(workspace: Workspace): void {
  const files = workspace.mods.flatMap((mod) => [...mod.files.keys()].flatMap((path) => mod.read(path) ?? []));
  function heapAfter(edits: number): string {
    for (let index = 0; index < edits; index++) {
      const { path = '', text = '' } = files[index % files.length] ?? {};
      workspace.setText(path, text.replace('line1"', `line${index}"`));
      for (const mod of workspace.mods) diagnose(mod, path, { isOpen: true });
    }
    globalThis.gc?.();
    return `${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB`;
  }
  report(`Heap before and after ${EDITS} edits`, `${heapAfter(2 * EDITS)}, ${heapAfter(EDITS)}`);
}
