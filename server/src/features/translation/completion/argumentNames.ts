import { unique } from '../../../text/collections';
import { textOf, touches } from '../../../text/span';
import type { Mod } from '../../../workspace/mod';
import { targetsOf } from '../../../workspace/queries/lookup';
import type { Suggestion } from '../../completion/suggestion';

/** The placeholders of a text that its caller does not pass yet. */
export function completeArgumentName(mod: Mod, path: string, offset: number): Suggestion[] {
  const source = mod.read(path)?.text ?? '';
  return mod.referencesIn(path).flatMap((reference) => {
    const editableRanges = reference.args?.nameRanges ?? [];
    const range = editableRanges.find((it) => touches(it, offset));
    if (!range) return [];

    const taken = editableRanges.filter((it) => it !== range).map((it) => textOf(source, it).toLowerCase());
    const texts = targetsOf(mod, reference).map(({ value }) => value ?? '');
    const names = unique(texts.flatMap((text) => mod.game.translation.texts.placeholderNamesIn?.(text) ?? []));
    const equals = /^\s*=/.test(source.slice(range.end, range.end + 8)) ? '' : '=';
    return names
      .filter((name) => !taken.includes(name.toLowerCase()))
      .map((label): Suggestion => ({
        kind: 'argument',
        label,
        filter: label,
        detail: texts[0] ?? '',
        edit: { ...range, text: label + equals },
      }));
  });
}
