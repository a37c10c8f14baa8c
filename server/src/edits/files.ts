import { editFile, editsBetween, type FileChange } from '../text/edit';
import type { Mod } from '../workspace/mod';

/** The changes that give a file this text, whether the file exists or not. */
export function writeFile(mod: Mod, path: string, text: string): FileChange[] {
  const existing = mod.read(path);
  if (!existing) return [{ kind: 'create', path, text }];
  if (existing.text === text) return [];
  return [editFile(path, editsBetween(existing.text, text))];
}
