import { unique } from '../../text/collections';
import { textOf, touches } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { targetsOf } from '../../workspace/queries/lookup';
import type { Suggestion } from './suggestion';

/** The placeholders of a text that its caller does not pass yet. */
export function completeArgumentName(mod: Mod, path: string, offset: number): Suggestion[] {
  const source = mod.read(path)?.text ?? '';
  return mod.referencesIn(path).flatMap((reference) => {
    const slots = reference.args?.nameSlots ?? [];
    const slot = slots.find((it) => touches(it, offset));
    if (!slot) return [];

    const taken = slots.filter((it) => it !== slot).map((it) => textOf(source, it).toLowerCase());
    const texts = targetsOf(mod, reference).map(({ value }) => value ?? '');
    const names = unique(texts.flatMap((text) => mod.game.placeholderNamesIn?.(text) ?? []));
    const equals = /^\s*=/.test(source.slice(slot.end, slot.end + 8)) ? '' : '=';
    return names
      .filter((name) => !taken.includes(name.toLowerCase()))
      .map((label): Suggestion => ({
        kind: 'argument',
        label,
        filter: label,
        detail: texts[0] ?? '',
        edit: { ...slot, text: label + equals },
      }));
  });
}
