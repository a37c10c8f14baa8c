import { editFile, editsBetween, type FileChange } from '../text/edit';
import type { Mod } from '../workspace/mod';

/** What gives a file this text, whether it exists or not. */
export function writeFile(mod: Mod, path: string, text: string): FileChange[] {
  const existing = mod.read(path);
  if (!existing) return [{ kind: 'create', path, text }];
  return existing.text === text ? [] : [editFile(path, editsBetween(existing.text, text))];
}
