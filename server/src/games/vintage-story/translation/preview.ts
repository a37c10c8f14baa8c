import type { Entry } from '../../../translation/entry';
import type { TextRun } from '../../translationRules';

const ENTITIES = new Map(Object.entries({ '&lt;': '<', '&gt;': '>', '&nbsp;': ' ' }));

/** The text as rich text, with `count` for the number in each plural. */
export function render({ value }: Entry, count: number): TextRun[] {
  const text = (value ?? '').replace(/\{p\d\d?:([^}]*)\}/g, (_, list: string) => {
    const forms = list.split('|');
    return (forms[count] ?? forms.at(-1) ?? '').replace(/[#0][#0.,]*/, String(count));
  });

  const runs: TextRun[] = [];
  const styles: Omit<TextRun, 'text'>[] = [];
  for (const [found, closer, name, attributes = ''] of text.matchAll(/<(\/?)([a-z]+)([^<>]*)>|[^<]+|</g)) {
    const style = styles.at(-1);
    if (name === undefined)
      runs.push({ ...style, text: found.replace(/&\w+;/g, (it) => ENTITIES.get(it) ?? it).replace(/([{}])\1/g, '$1') });
    else if (closer) styles.pop();
    else if (name === 'br') runs.push({ text: '\n' });
    else if (!attributes.endsWith('/')) styles.push({ ...style, ...styleOf(name, attributes) });
  }
  return runs;
}

function styleOf(name: string, attributes: string): Omit<TextRun, 'text'> {
  if (name === 'i') return { isItalic: true };
  if (name === 'a') return { isUnderlined: true };
  const colour = /color\s*=\s*["']?#([\da-f]{6})/i.exec(attributes)?.[1];
  const isBold = ['strong', 'hk', 'hotkey'].includes(name) || /weight\s*=\s*["']?bold/.test(attributes);
  return { ...(colour && { colour }), ...(isBold && { isBold }) };
}
