// Nearly every keystroke in a lang file adds or removes a letter in one text, which needs no new reading of the rest.

import type { LangContent } from '../games/translationRules';
import type { Entry } from '../translation/entry';
import type { FileFormat } from '../syntax/fileFormat';
import { stringOf } from '../syntax/tree';
import { editsBetween } from '../text/edit';
import { detached } from '../text/sourceFile';
import { type Span, textOf } from '../text/span';

/** Nothing that any game's reader could take for syntax, as it might a curly quote. */
const HARMLESS = /^[\p{L}\p{M}\p{N} .,;:!?()…。、！？，-]*$/u;

/**
 * What a flat file holds after an edit, if that is sure to change one text and nothing else. A fault could depend on
 * any text, or point into it, so the file must have had none.
 */
export function withRetypedText(
  fileFormat: FileFormat,
  { entries, loaded, replaced, diagnostics }: LangContent,
  before: string,
  after: string,
): LangContent | undefined {
  const [edit] = editsBetween(before, after);
  if (!edit || diagnostics.length > 0 || loaded.length !== entries.length) return undefined;
  const entry = entries.find(({ valueSpan }) => valueSpan.start < edit.start && edit.end < valueSpan.end);
  if (!entry || !HARMLESS.test(textOf(before, edit) + edit.text)) return undefined;

  const growth = after.length - before.length;
  const valueSpan = { start: entry.valueSpan.start, end: entry.valueSpan.end + growth };
  const { root, error } = fileFormat.parse(detached(textOf(after, valueSpan)));
  const value = stringOf(root);
  if (error || value === undefined) return undefined;
  const placed = (it: Entry): Entry => (it.nameSpan.start > edit.start ? moved(it, growth) : it);
  const retyped = entries.map((it) => (it === entry ? { ...it, value, valueSpan } : placed(it)));
  return { entries: retyped, loaded: retyped, replaced: replaced.map(placed), diagnostics, hasSyntaxError: false };
}

const movedSpan = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

function moved({ key, name, value, locale, path, nameSpan, valueSpan, wildcard }: Entry, by: number): Entry {
  return {
    key,
    name,
    value,
    locale,
    path,
    nameSpan: movedSpan(nameSpan, by),
    valueSpan: movedSpan(valueSpan, by),
    wildcard,
  };
}
