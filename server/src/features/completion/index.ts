import type { Mod } from '../../workspace/mod';
import { completeArgumentName } from './argumentNames';
import { completeAsset } from './assets';
import { completeReference } from './keys';
import { completeEntry } from './missingEntries';
import type { Suggestion } from './suggestion';

export function completeAt(mod: Mod, path: string, offset: number): Suggestion[] {
  const file = mod.langFile(path);
  const suggestions = [
    ...completeReference(mod, path, offset),
    ...(file ? completeEntry(mod, file, offset) : completeArgumentName(mod, path, offset)),
  ];
  return suggestions.length > 0 ? suggestions : completeAsset(mod, path, offset);
}
