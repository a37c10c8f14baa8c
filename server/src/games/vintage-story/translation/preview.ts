// Shows a text roughly as the game draws it. Source: vsapi, VtmlParser.cs, Tokenize and Richtextify.

import type { Entry } from '../../../translation/entry';
import type { TextRun } from '../../translationRules';
import { fillPlurals } from '../formats/placeholders';

type Style = Omit<TextRun, 'text'>;

const TAG_OR_TEXT = /<(\/?)([a-z]+)([^<>]*)>|[^<]+|</g;
const BOLD_TAGS = ['strong', 'hk', 'hotkey'];
const ENTITIES = new Map([
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&nbsp;', ' '],
]);

/** `count` is the number for each plural. */
export function preview({ value }: Entry, count: number): TextRun[] {
  const text = fillPlurals(value ?? '', count);
  const runs: TextRun[] = [];
  const openStyles: Style[] = [];
  for (const [found, closingSlash, tagName, attributes = ''] of text.matchAll(TAG_OR_TEXT)) {
    const style = openStyles.at(-1);
    if (tagName === undefined) runs.push({ ...style, text: unescaped(found) });
    else if (closingSlash) openStyles.pop();
    else if (tagName === 'br') runs.push({ text: '\n' });
    else if (!attributes.endsWith('/')) openStyles.push({ ...style, ...styleOf(tagName, attributes) });
  }
  return runs;
}

function unescaped(text: string): string {
  const withoutEntities = text.replace(/&\w+;/g, (entity) => ENTITIES.get(entity) ?? entity);
  return withoutEntities.replace(/([{}])\1/g, '$1');
}

function styleOf(tagName: string, attributes: string): Style {
  if (tagName === 'i') return { isItalic: true };
  if (tagName === 'a') return { isUnderlined: true };

  const colour = /color\s*=\s*["']?#([\da-f]{6})/i.exec(attributes)?.[1];
  const style: Style = colour ? { colour } : {};
  const isBold = BOLD_TAGS.includes(tagName) || /weight\s*=\s*["']?bold/.test(attributes);
  if (isBold) return { ...style, isBold };
  return style;
}
