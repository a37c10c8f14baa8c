import type { Mod } from '../../workspace/mod';
import { completeArgumentName } from '../translation/completion/argumentNames';
import { completeAsset } from './assets';
import { completeReference } from '../translation/completion/keys';
import { completeEntry } from '../translation/completion/missingEntries';
import type { Suggestion } from './suggestion';

export function completeAt(mod: Mod, path: string, offset: number): Suggestion[] {
  const file = mod.langFile(path);
  const suggestions = [
    ...completeReference(mod, path, offset),
    ...(file ? completeEntry(mod, file, offset) : completeArgumentName(mod, path, offset)),
  ];
  return suggestions.length > 0 ? suggestions : completeAsset(mod, path, offset);
}
