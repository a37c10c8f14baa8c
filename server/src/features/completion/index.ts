import type { Mod } from '../../workspace/mod';
import { completeArgumentName } from './argumentNames';
import { completeReference } from './keys';
import { completeEntry } from './missingEntries';
import type { Suggestion } from './suggestion';

export function completeAt(mod: Mod, path: string, offset: number): Suggestion[] {
  const file = mod.langFile(path);
  return [
    ...completeReference(mod, path, offset),
    ...(file ? completeEntry(mod, file, offset) : completeArgumentName(mod, path, offset)),
  ];
}
