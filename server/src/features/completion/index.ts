import type { Mod } from '../../workspace/mod';
import { completeArgumentName } from '../translation/completion/argumentNames';
import { completeAsset } from './assets';
import { completeReference } from '../translation/completion/keys';
import { completeEntry } from '../translation/completion/missingEntries';
import type { Suggestion } from './suggestion';
import { completeSymbol } from './symbols';

export function completeAt(mod: Mod, path: string, offset: number): Suggestion[] {
  const file = mod.langFile(path);
  const suggestions = [
    ...completeReference(mod, path, offset),
    ...(file ? completeEntry(mod, file, offset) : completeArgumentName(mod, path, offset)),
  ];
  if (suggestions.length > 0) return suggestions;
  const names = completeSymbol(mod, path, offset);
  return names.length > 0 ? names : completeAsset(mod, path, offset);
}
