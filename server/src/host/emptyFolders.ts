import { lstatSync, readdirSync } from 'node:fs';
import type { FileChange } from '../text/edit';
import { ancestorsOf, isWithin, joinPath } from '../text/paths';
import { attempt } from './disk';

/** The folders below `roots` that the deletions among some changes leave empty, the innermost first. */
export function foldersLeftEmpty(changes: readonly FileChange[], roots: readonly string[]): string[] {
  const gone = new Set<string>();
  const kept = [...roots];
  for (const change of changes) {
    if (change.kind === 'delete') gone.add(change.path);
    else if (change.kind === 'rename') kept.push(change.newPath);
    else kept.push(change.path);
  }

  const folders: string[] = [];
  const ancestors = new Set([...gone].flatMap(ancestorsOf));
  const candidates = [...ancestors].sort((a, b) => b.length - a.length);
  for (const folder of candidates) {
    const isNeeded = kept.some((path) => isWithin(folder, path));
    const isBelowRoot = roots.some((root) => isWithin(root, folder));
    if (isNeeded || !isBelowRoot || !holdsOnly(folder, gone)) continue;
    gone.add(folder);
    folders.push(folder);
  }
  return folders;
}

/** Whether a folder has nothing but `paths` in it. False for a link to a folder, which the user made and may want. */
function holdsOnly(folder: string, paths: ReadonlySet<string>): boolean {
  if (!attempt(() => lstatSync(folder))?.isDirectory()) return false;
  const names = attempt(() => readdirSync(folder));
  return names?.every((name) => paths.has(joinPath(folder, name))) ?? false;
}
