import type { Entry } from '../../../translation/entry';
import type { ModView } from '../../modView';
import type { TextRun } from '../../translationRules';
import { chatTagsIn, colourOf, isColourTag } from '../formats/chatTags';
import { pluralFormOf } from './cultures';
import { PLURAL } from './checks/placeholders';
import { expand } from '../formats/substitutions';

/** A text with its substitutions inserted and its colours. Without a `count`, plural forms stand side by side. */
export function preview(entry: Entry, locale: string, { catalog }: ModView, count?: number): TextRun[] {
  const expanded = expand(catalog, entry, locale).text;
  const counters = Array.from(expanded.matchAll(PLURAL), ([, index]) => `{${index ?? ''}}`);
  const text = expanded
    .replace(PLURAL, (_, __, list: string) => {
      const forms = list.split(';');
      return count === undefined ? `(${forms.join('/')})` : (forms[pluralFormOf(count, locale)] ?? forms.at(-1) ?? '');
    })
    .replace(/\{\w+\}/g, (placeholder) =>
      count !== undefined && counters.includes(placeholder) ? String(count) : placeholder,
    );
  return colouredRuns(text);
}

/** Other tags stand for icons and names that only the game has, so they stay as typed. */
function colouredRuns(text: string): TextRun[] {
  const runs: TextRun[] = [];
  let copied = 0;
  for (const tag of chatTagsIn(text)) {
    const isFilledIn = tag.options.includes('{');
    if (!isColourTag(tag) || isFilledIn) continue;
    runs.push({ text: text.slice(copied, tag.start) }, { text: tag.text, colour: colourOf(tag) });
    copied = tag.end;
  }
  return [...runs, { text: text.slice(copied) }].filter((run) => run.text !== '');
}
