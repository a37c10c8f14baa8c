import type { Entry } from '../../keys/entry';
import type { ModView, TextRun } from '../game';
import { COLOUR_TAG } from './chatTags';
import { PLURAL } from './format';
import { expand } from './substitutions';

/** A text with its substitutions inserted, its plural forms side by side, and its colours. */
export function preview(entry: Entry, locale: string, { catalog }: ModView): TextRun[] {
  const text = expand(catalog, entry, locale).text.replace(
    PLURAL,
    (_, __, forms: string) => `(${forms.replaceAll(';', '/')})`,
  );
  const runs: TextRun[] = [];
  let copied = 0;
  for (const { 0: tag, 1: colour, 2: inside = '', index } of text.matchAll(COLOUR_TAG)) {
    runs.push({ text: text.slice(copied, index) }, { text: inside, colour });
    copied = index + tag.length;
  }
  return [...runs, { text: text.slice(copied) }];
}
