import { diagnose } from '../server/src/checks/diagnose';
import type { Workspace } from '../server/src/workspace/workspace';
import { report } from './timing';

const EDITS = 3000;

/** Changes one letter, another on each turn. The edits build on each other, so any old version that is kept shows. */
function withOneWordChanged(text: string, turn: number): string {
  const letters = [...text.matchAll(/(?<=lant|\.lin)[ae]/g)];
  const letter = letters[turn % letters.length];
  if (!letter) return text;
  const replacement = letter[0] === 'a' ? 'e' : 'a';
  return text.slice(0, letter.index) + replacement + text.slice(letter.index + 1);
}

/** Looks for a leak. The mod should be small, so that a leak is not lost in the noise. */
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
  // The first edits only let the JIT compiler settle.
  const before = heapAfter(2 * EDITS);
  const after = heapAfter(EDITS);
  report(`Heap before and after ${EDITS} edits`, `${before}, ${after}`);
}
