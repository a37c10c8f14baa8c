import type { Mod } from '../../workspace/mod';
import { completeReference } from './keys';
import { completeEntry } from './missingEntries';
import type { Suggestion } from './suggestion';

export function completeAt(mod: Mod, path: string, offset: number): Suggestion[] {
  const file = mod.langFile(path);
  return file ? completeEntry(mod, file, offset) : completeReference(mod, path, offset);
}
