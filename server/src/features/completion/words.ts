import { replaceSpan } from '../../text/edit';
import type { Mod } from '../../workspace/mod';
import { wordsAt } from '../../workspace/viewedFile';
import { bestMatches, type Suggestion } from './suggestion';

/** The commands, keywords or values that a small language allows at the cursor. */
export function completeWord(mod: Mod, path: string, offset: number): Suggestion[] {
  const word = wordsAt(mod, path, offset).find(({ choices }) => choices);
  const file = mod.read(path);
  if (!word?.choices || !file) return [];

  const span = { start: word.start, end: word.isUnclosed ? offset : word.end };
  return bestMatches(word.choices(), file.text.slice(word.start, offset)).map(({ label, detail = '' }) => {
    const written = word.encode(label);
    return { kind: 'value', label, detail, filter: written, edit: replaceSpan(span, written) };
  });
}
