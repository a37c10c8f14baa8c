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
 * What a flat file holds after an edit, if that is sure to change one text and nothing else. A diagnostic could depend on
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
  const value = wholeStringIn(detached(textOf(after, valueSpan)), fileFormat);
  if (value === undefined) return undefined;

  const movedIfLater = (other: Entry): Entry => (other.nameSpan.start > edit.start ? moved(other, growth) : other);
  const retyped = entries.map((other) => (other === entry ? { ...entry, value, valueSpan } : movedIfLater(other)));
  return {
    entries: retyped,
    loaded: retyped,
    replaced: replaced.map(movedIfLater),
    diagnostics,
    hasSyntaxError: false,
  };
}

/** A letter typed after a backslash can end the string early, and what follows it may then pass for a comment. */
function wholeStringIn(source: string, fileFormat: FileFormat): string | undefined {
  const { root, error } = fileFormat.parse(source);
  if (error || root?.length !== source.length) return undefined;
  return stringOf(root);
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
