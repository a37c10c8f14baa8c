import { unique } from '../../../text/collections';
import { textOf, touches } from '../../../text/span';
import type { Mod } from '../../../workspace/mod';
import { targetsOf } from '../../../workspace/queries/lookup';
import type { Suggestion } from '../../completion/suggestion';

/** The placeholders of a text that its caller does not pass yet. */
export function completeArgumentName(mod: Mod, path: string, offset: number): Suggestion[] {
  const source = mod.read(path)?.text ?? '';
  const suggestions: Suggestion[] = [];
  for (const reference of mod.referencesIn(path)) {
    const nameRanges = reference.args?.nameRanges ?? [];
    const range = nameRanges.find((nameRange) => touches(nameRange, offset));
    if (!range) continue;

    const otherRanges = nameRanges.filter((nameRange) => nameRange !== range);
    const passedNames = otherRanges.map((nameRange) => textOf(source, nameRange).toLowerCase());
    const texts = targetsOf(mod, reference).map(({ value }) => value ?? '');
    const names = unique(texts.flatMap((text) => mod.game.translation.texts.placeholderNamesIn?.(text) ?? []));
    const hasEqualsSign = /^\s*=/.test(source.slice(range.end, range.end + 8));
    for (const name of names) {
      if (passedNames.includes(name.toLowerCase())) continue;
      const edit = { ...range, text: hasEqualsSign ? name : `${name}=` };
      suggestions.push({ kind: 'argument', label: name, filter: name, detail: texts[0] ?? '', edit });
    }
  }
  return suggestions;
}
