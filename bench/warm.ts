// What the server does for a request or a keystroke, once it has read the mod.

import { diagnose } from '../server/src/checks/diagnose';
import { completeAt } from '../server/src/features/completion';
import { definitionsAt } from '../server/src/features/definition';
import { hoverAt } from '../server/src/features/hover';
import { GAMES } from '../server/src/games';
import { disk } from '../server/src/host/disk';
import type { SourceFile } from '../server/src/text/sourceFile';
import type { Mod } from '../server/src/workspace/mod';
import { Workspace } from '../server/src/workspace/workspace';
import { median, percentile, report, sampled } from './timing';

const REQUESTS = 300;
const KEYSTROKES = 30;
const EDITS = 3000;

export function benchServer(folder: string): Mod {
  const workspace = new Workspace(disk, GAMES);
  workspace.setPlaces([folder]);
  const [mod] = workspace.mods.toSorted((a, b) => b.files.size - a.files.size);
  if (!mod) throw new Error(`There is no mod in ${folder}.`);
  for (const path of mod.files.keys()) diagnose(mod, path);

  const references = mod.references.all.filter(({ slots }) => slots.length > 0);
  const requests = {
    Hover: (path: string, offset: number) => hoverAt(mod, path, offset, String),
    Definition: (path: string, offset: number) => definitionsAt(mod, path, offset),
    Completion: (path: string, offset: number) => completeAt(mod, path, offset),
  };
  for (const [name, request] of Object.entries(requests)) {
    const times = sampled(REQUESTS, (index) => {
      const { path = '', start = 0, end = 0 } = references[Math.floor((index * references.length) / REQUESTS)] ?? {};
      request(path, start + (index % (end - start + 1)));
    });
    report(`${name}, 95th percentile`, `${percentile(times, 0.95).toFixed(1)} ms`);
  }

  const type =
    ({ path, text }: SourceFile, offset: number) =>
    (index: number) => {
      workspace.setText(path, text.slice(0, offset) + String(index) + text.slice(offset));
      diagnose(workspace.modOf(path) ?? mod, path, { isOpen: true });
    };
  const inCode = references.filter(({ path }) => mod.files.get(path) === 'code');
  const { path = '', end = 0 } = inCode[inCode.length >> 1] ?? {};
  const code = mod.read(path);
  if (code) {
    report('Keystroke in a key in C#', `${median(sampled(KEYSTROKES, type(code, end))).toFixed(0)} ms`);
    workspace.setText(path, code.text);
  }
  const [lang] = mod.baseFiles.toSorted((a, b) => b.source.text.length - a.source.text.length);
  const entry = lang?.entries[lang.entries.length >> 1];
  if (lang && entry) {
    const times = sampled(KEYSTROKES, type(lang.source, entry.valueSpan.end - 1));
    report(
      `Keystroke in a lang file of ${(lang.source.text.length / 1e6).toFixed(1)} MB`,
      `${median(times).toFixed(0)} ms`,
    );
  }

  return mod;
}

/** On a small mod, where a leak is not lost in the noise. The first edits only let the compiler settle. */
export function benchHeap(folder: string): void {
  const workspace = new Workspace(disk, GAMES);
  workspace.setPlaces([folder]);
  const files = workspace.mods.flatMap((mod) => [...mod.files.keys()].flatMap((path) => mod.read(path) ?? []));
  function heapAfter(edits: number): string {
    sampled(edits, (index) => {
      const { path = '', text = '' } = files[index % files.length] ?? {};
      workspace.setText(path, text.replace('line1"', `line${index}"`));
      for (const mod of workspace.mods) diagnose(mod, path, { isOpen: true });
    });
    globalThis.gc?.();
    return `${(process.memoryUsage().heapUsed / 2 ** 20).toFixed(1)} MB`;
  }
  report(`Heap before and after ${EDITS} edits`, `${heapAfter(2 * EDITS)}, ${heapAfter(EDITS)}`);
}
