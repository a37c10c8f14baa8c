// Reports braces that `string.Format` rejects. It accepts only numbers in them.
// Source: tModLoader, LocalizedText.TML.cs, Format.

import type { CompositeFormat } from '../../../../syntax/compositeFormat';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { textOf } from '../../../../text/span';
import type { Reference } from '../../../../translation/reference';
import type { TextInContext } from '../../../translationRules';
import { firstNamedPluralIn } from '../../formats/placeholders';
import { SHOWS_EMPTY_LINE, THROWS } from './formatFailures';

/** A text with its substitutions inserted, and its placeholders. */
export interface ParsedText extends CompositeFormat {
  readonly text: string;
}

const STARTS_LIKE_PLACEHOLDER = /^\{(\^|\d)/;

/** Gives at most one diagnostic, the surest. `base` is the English text, and is empty if there is none to compare. */
export function checkFormatSyntax(own: ParsedText, base: ParsedText, context: TextInContext): Diagnostic | undefined {
  // Braces are ordinary characters unless the caller formats, which only a text with placeholders suggests.
  const isLikelyFormatted = own.placeholders.length > 0 || base.placeholders.length > 0;
  return (
    checkSurelyFormatted(own, context) ??
    checkNamedPlural(own, isLikelyFormatted) ??
    checkMalformedBraces(own, isLikelyFormatted) ??
    checkNameAmongNumbers(own, base)
  );
}

/** Any error counts in a text that some call is known to give values. */
function checkSurelyFormatted({ text, errors }: ParsedText, { references }: TextInContext): Diagnostic | undefined {
  const error = errors[0] ?? firstNamedPluralIn(text);
  if (!error) return undefined;
  const callers = references().filter(isSureToFormat);
  if (callers.length === 0) return undefined;

  const isCaught = callers.every((caller) => caller.args?.isCaught);
  const { severity, effect } = isCaught ? SHOWS_EMPTY_LINE : THROWS;
  const message = `The code fills this text with numbered values, and ${textOf(text, error)} is not a placeholder such as {0} or {^0:fig;figs}, so ${effect}. Write {{ and }} for braces.`;
  return diagnosticAt(error, severity, 'bad-format', message);
}

function isSureToFormat({ key, args, isAlternative }: Reference): boolean {
  const valueCount = args?.count ?? 0;
  return key.length === 1 && !isAlternative && valueCount > 0;
}

/** In 1.4.4 a plural takes only a number. Source: tModLoader, LocalizedText.TML.cs, PluralizationPatternRegex. */
function checkNamedPlural({ text }: ParsedText, isLikelyFormatted: boolean): Diagnostic | undefined {
  const plural = firstNamedPluralIn(text);
  if (!plural) return undefined;

  if (isLikelyFormatted) {
    const message =
      'Among numbered placeholders a plural needs a number too, or the game throws an exception. Write {^0:…}.';
    return diagnosticAt(plural, 'warning', 'bad-format', message);
  }
  const message = 'Only versions after 1.4.4 take a name in a plural. In 1.4.4, write {^0:…}.';
  return diagnosticAt(plural, 'info', 'bad-format', message);
}

function checkMalformedBraces({ text, errors }: ParsedText, isLikelyFormatted: boolean): Diagnostic | undefined {
  const error = errors.find(({ kind, start }) => {
    if (isLikelyFormatted && kind !== 'named') return true;
    return STARTS_LIKE_PLACEHOLDER.test(text.slice(start, start + 2));
  });
  if (!error) return undefined;

  const isPlural = text.startsWith('{^', error.start);
  const expected = isPlural ? 'a plural such as {^0:fig;figs}' : 'a placeholder such as {0}';
  const message = `This is not ${expected}. The game throws an exception if it fills in this text, and otherwise shows it as typed.`;
  return diagnosticAt(error, 'warning', 'bad-format', message);
}

/** Reports a `{Name}` beside `{0}`. Code may replace the name, but hardly if English has only numbers. */
function checkNameAmongNumbers(own: ParsedText, base: ParsedText): Diagnostic | undefined {
  const name = own.errors.find((error) => error.kind === 'named');
  if (!name || own.placeholders.length === 0) return undefined;

  const baseHasOnlyNumbers = base.placeholders.length > 0 && base.errors.length === 0;
  const message = `Filling in the numbered placeholders throws an exception at ${textOf(own.text, name)}, unless the code replaces it first.`;
  return diagnosticAt(name, baseHasOnlyNumbers ? 'warning' : 'info', 'bad-format', message);
}
