// Content Patcher fills a text in before the game splits the entry, so a slash in it starts a new field.
// Source: Content Patcher, EditDataPatch.cs, ApplyRecords, and the readers named in formats/layouts.ts.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { countOf } from '../../../../text/matches';
import type { TextInContext } from '../../../translationRules';
import { hasOldFormat } from '../../contentPatcher/oldFormat';
import { isPatchReference, type PatchReference } from '../../contentPatcher/textUse';
import { isComplete, type Layout, layoutOf, separatorOf } from '../../formats/record';
import { schemaOfAsset } from '../../schemas/assets';
import { TOKEN } from '../tokens';

const blankTokens = (text: string): string => text.replace(TOKEN, (token) => ' '.repeat(token.length));

/** The end of a sentence, a slash and a few words that are no sentence. */
const TRAILING_NAME = /[.!?…。！？]["'”’»」)\s]*\/[^/.!?…。！？]{0,60}$/;

export function checkFieldSeparators({ mod, text, base, references }: TextInContext): Diagnostic[] {
  if (!text.includes('/') && !base?.includes('/')) return [];
  const ownText = blankTokens(text);
  const count = countOf('/', ownText);
  const baseCount = countOf('/', blankTokens(base ?? text));
  const firstSlash = { start: ownText.indexOf('/'), end: ownText.indexOf('/') + 1 };

  for (const reference of references().filter(isPatchReference)) {
    const layout = layoutAt(reference, hasOldFormat(mod));
    if (!layout) continue;
    // Where the patch has too few fields, the text is meant to bring some, as many as the default text does.
    const expected = isComplete(reference.slashCount + 1, layout) ? 0 : baseCount;
    if (count === expected) continue;
    // Older versions of the game read a translated name after the last field. It is ignored now, and cuts nothing off.
    const bringsLastField = reference.slashCount === 0 && expected + 1 >= layout.fields.length;
    if (bringsLastField && count === expected + 1 && TRAILING_NAME.test(text)) continue;
    const problem =
      expected === 0
        ? `A patch puts this text into a ${layout.title}, where a / ends the field.`
        : `This text fills fields of a ${layout.title}, and has ${count} / where the default text has ${expected}.`;
    const message = `${problem} Players who get this text find it cut short, or the later fields out of place.`;
    const span = expected === 0 ? firstSlash : { start: 0, end: text.length };
    return [diagnosticAt(span, 'warning', 'bad-format', message)];
  }
  return [];
}

function layoutAt({ targets }: PatchReference, isOldFormat: boolean): Layout | undefined {
  for (const target of targets) {
    const entry = schemaOfAsset([target], { isOldFormat })?.additionalProperties;
    const layout = typeof entry === 'object' ? layoutOf(entry) : undefined;
    if (layout && separatorOf(layout) === '/') return layout;
  }
  return undefined;
}
