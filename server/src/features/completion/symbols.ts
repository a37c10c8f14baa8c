import { replaceSpan } from '../../text/edit';
import type { Mod } from '../../workspace/mod';
import { candidatesFor, occurrenceAt } from '../../workspace/queries/symbols';
import { bestMatches, type Suggestion } from './suggestion';

/** The names that can stand where a reference is being typed. */
export function completeSymbol(mod: Mod, path: string, offset: number): Suggestion[] {
  const reference = occurrenceAt(mod, path, offset);
  const file = mod.read(path);
  if (!file || reference?.role !== 'reference') return [];

  const choices: { label: string; detail: string }[] = [];
  for (const [name, { detail = '' }] of candidatesFor(mod, reference)) {
    const label = reference.spell?.(name);
    if (label !== undefined) choices.push({ label, detail });
  }
  const span = { start: reference.start, end: reference.isUnclosed ? offset : reference.end };
  return bestMatches(choices, file.text.slice(reference.start, offset)).map(({ label, detail }) => ({
    kind: 'value',
    label,
    detail,
    filter: label,
    edit: replaceSpan(span, label),
  }));
}
