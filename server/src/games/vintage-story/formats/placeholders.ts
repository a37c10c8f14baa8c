// The placeholders of a text: those of .NET, and plurals such as `{p0:no figs|# fig|# figs}`.
// Source: vsapi, TranslationService.cs, Format and PluralFormat.

import { type CompositeFormat, parseCompositeFormat, type Placeholder } from '../../../syntax/compositeFormat';

const PLURAL = /\{p(\d\d?):[^}]*\}/y;

/** The game formats the stretches between plurals one by one, and stops looking at the first `{p` that is no plural. */
export function parseFormat(text: string): CompositeFormat {
  const plurals: Placeholder[] = [];
  const stretches: CompositeFormat[] = [];
  let stretchStart = 0;
  let plural = nextPlural(text, stretchStart);
  while (plural) {
    stretches.push(parseCompositeFormat(text, stretchStart, plural.start));
    plurals.push(plural);
    stretchStart = plural.end;
    plural = nextPlural(text, stretchStart);
  }
  stretches.push(parseCompositeFormat(text, stretchStart));
  return {
    placeholders: [...plurals, ...stretches.flatMap(({ placeholders }) => placeholders)],
    errors: stretches.flatMap(({ errors }) => errors),
  };
}

function nextPlural(text: string, from: number): Placeholder | undefined {
  const start = text.indexOf('{p', from);
  if (start < 0) return undefined;
  PLURAL.lastIndex = start;
  const match = PLURAL.exec(text);
  if (!match) return undefined;
  return { start, end: PLURAL.lastIndex, index: Number(match[1]) };
}

/** Puts in place of each plural its form for `count`. The last form stands for all larger numbers. */
export function fillPlurals(text: string, count: number): string {
  return text.replace(/\{p\d\d?:([^}]*)\}/g, (_plural, formList: string) => {
    const forms = formList.split('|');
    const form = forms[count] ?? forms.at(-1) ?? '';
    return form.replace(/[#0][#0.,]*/, String(count));
  });
}
