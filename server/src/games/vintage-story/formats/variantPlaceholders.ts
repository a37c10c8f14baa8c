// A string of an asset may hold `{wood}`, which becomes each variant's state in that group.
// Source: vsapi, RegistryObject.cs, FillPlaceHolder.

import type { KeyPattern } from '../../../symbols/pattern';

const PLACEHOLDER = /\{[^{}]*\}/g;

/** The text with a hole for each placeholder. */
export function patternOfPlaceholders(text: string): KeyPattern {
  const [head = '', ...rest] = text.split(PLACEHOLDER);
  return [head, ...rest];
}

/** A placeholder such as `{wood|rock}` names several groups. One that gets no state stays as it is. */
export function fillPlaceholders(text: string, stateOf: (groups: string[]) => string | undefined): string {
  return text.replace(PLACEHOLDER, (placeholder) => {
    const groups = placeholder.slice(1, -1).split('|');
    return stateOf(groups) ?? placeholder;
  });
}
