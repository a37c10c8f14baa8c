import type { Entry } from '../../../translation/entry';
import type { ModView } from '../../../mods/modView';
import type { TextRun } from '../../translationRules';
import { chatTagsIn, colourOf, hasPlaceholderInOptions, isColourTag } from '../formats/chatTags';
import { PLURAL } from '../formats/placeholders';
import { pluralFormOf } from './cultures';
import { expand } from './expansion';

/** A text with its substitutions inserted and its colours. Without a `count`, plural forms stand side by side. */
export function preview(entry: Entry, locale: string, { catalog }: ModView, count?: number): TextRun[] {
  const { text } = expand(catalog, entry, locale);
  if (count === undefined) return colouredRuns(withAllPluralForms(text));
  return colouredRuns(withCount(text, count, locale));
}

function withAllPluralForms(text: string): string {
  return text.replace(PLURAL, (_plural, _argument, forms: string) => `(${forms.replaceAll(';', '/')})`);
}

/**
 * Picks each plural's form for a number, and fills in the placeholders of the arguments that the plurals count. A
 * plural with too few forms gives its last one.
 * Source: tModLoader, LocalizedText.TML.cs, ApplyPluralization.
 */
function withCount(text: string, count: number, locale: string): string {
  const counters = Array.from(text.matchAll(PLURAL), ([, argument = '']) => `{${argument}}`);
  const inflected = text.replace(PLURAL, (_plural, _argument, list: string) => {
    const forms = list.split(';');
    return forms[pluralFormOf(count, locale)] ?? forms.at(-1) ?? '';
  });
  return inflected.replace(/\{\w+\}/g, (placeholder) => (counters.includes(placeholder) ? String(count) : placeholder));
}

/** Applies the colour tags. Other tags stand for icons and names that only the game has, so they stay as typed. */
function colouredRuns(text: string): TextRun[] {
  const runs: TextRun[] = [];
  let copiedUpTo = 0;
  for (const tag of chatTagsIn(text)) {
    if (!isColourTag(tag) || hasPlaceholderInOptions(tag)) continue;
    runs.push({ text: text.slice(copiedUpTo, tag.start) });
    runs.push({ text: tag.text, colour: colourOf(tag) });
    copiedUpTo = tag.end;
  }
  runs.push({ text: text.slice(copiedUpTo) });
  return runs.filter((run) => run.text !== '');
}
