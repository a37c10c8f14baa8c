// Inserts the texts that a text's substitutions name.
// Source: tModLoader, LanguageManager.tML.cs, ProcessCopyCommandsInTexts.

import { type Span, textOf } from '../../../text/span';
import type { Catalog } from '../../../translation/catalog';
import type { Entry } from '../../../translation/entry';
import { shiftPlaceholders, substitutionsIn } from '../formats/substitutions';
import { BASE_CULTURE } from './cultures';
import { resolveKey } from './relativeKeys';

/** No real text comes near this limit, but ten keys that each insert the next ten times would fill any memory. */
const MAX_INSERTIONS = 1000;

export interface Expansion {
  readonly text: string;
  /** The substitutions whose text is not in this mod. They stay in `text` as they are written. */
  readonly unknown: readonly string[];
  /** The substitutions of the entry's own text that lead back to the entry. */
  readonly cyclic: readonly Span[];
  readonly isCutShort: boolean;
}

/** An entry's text with its substitutions inserted, as a player of `locale` gets it. */
export function expand(catalog: Catalog, entry: Entry, locale: string): Expansion {
  const unknown: string[] = [];
  const cyclic = new Set<Span>();
  let insertions = 0;

  /** `openKeys` lead from the entry to this text, and `origin` is the entry's substitution where that chain starts. */
  function expandText(text: string, openKeys: readonly string[], origin?: Span): string {
    const owner = openKeys.at(-1) ?? '';
    let result = '';
    let copiedUpTo = 0;
    for (const substitution of substitutionsIn(text)) {
      if (!substitution.isWellFormed) continue;
      const key = resolveKey(catalog, substitution.written, owner);
      if (key === entry.key) cyclic.add(origin ?? substitution);

      const isInsertable = key !== undefined && !openKeys.includes(key);
      if (isInsertable) insertions++;
      if (!isInsertable || insertions > MAX_INSERTIONS) {
        unknown.push(textOf(text, substitution));
        continue;
      }

      const target = catalog.exact(key, locale) ?? catalog.exact(key, BASE_CULTURE);
      const inserted = expandText(target?.value ?? '', [...openKeys, key], origin ?? substitution);
      result += text.slice(copiedUpTo, substitution.start) + shiftPlaceholders(inserted, substitution.shift);
      copiedUpTo = substitution.end;
    }
    return result + text.slice(copiedUpTo);
  }

  const text = expandText(entry.value ?? '', [entry.key]);
  return { text, unknown, cyclic: [...cyclic], isCutShort: insertions > MAX_INSERTIONS };
}
