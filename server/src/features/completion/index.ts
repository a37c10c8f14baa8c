import { lengthOf } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { completeArgumentName } from '../translation/completion/argumentNames';
import { completeReference } from '../translation/completion/keys';
import { completeEntry } from '../translation/completion/missingEntries';
import { completeAsset } from './assets';
import { completeSnippet } from './snippets';
import type { Suggestion } from './suggestion';
import { completeSymbol } from './symbols';
import { completeWord } from './words';

/** Translation keys, else what a small language or a kind of name allows, else the fields and values of a schema. */
export function completeAt(mod: Mod, path: string, offset: number): Suggestion[] {
  const ofKeys = completeKey(mod, path, offset);
  if (ofKeys.length > 0) return ofKeys;
  const inString = completeInString(mod, path, offset);
  if (inString.length > 0) return inString;
  const snippets = completeSnippet(mod, path, offset);
  return snippets.length > 0 ? snippets : completeAsset(mod, path, offset);
}

function completeKey(mod: Mod, path: string, offset: number): Suggestion[] {
  const file = mod.langFile(path);
  const others = file ? completeEntry(mod, file, offset) : completeArgumentName(mod, path, offset);
  return [...completeReference(mod, path, offset), ...others];
}

/** One place may take both, as an actor is a villager or `farmer`. Of two nested places, the inner one is meant. */
export function completeInString(mod: Mod, path: string, offset: number): Suggestion[] {
  const words = completeWord(mod, path, offset);
  const labels = new Set(words.map(({ label }) => label));
  const all = [...words, ...completeSymbol(mod, path, offset).filter(({ label }) => !labels.has(label))];
  const innermost = Math.min(...all.map(({ edit }) => lengthOf(edit)));
  return all.filter(({ edit }) => lengthOf(edit) === innermost);
}
