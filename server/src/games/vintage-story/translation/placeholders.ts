// Checks the placeholders of a text. Source: vsapi, TranslationService.cs, TryFormat and PluralFormat.

import type { CompositeFormat, FormatError } from '../../../syntax/compositeFormat';
import { unique } from '../../../text/collections';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { textOf } from '../../../text/span';
import { listed } from '../../../text/wording';
import type { Entry } from '../../../translation/entry';
import type { Arguments } from '../../../translation/reference';
import { compareIndexes, type OnExcess, unfilledIndexes } from '../../shared/positionalArguments';
import type { TextInContext, Unfilled } from '../../translationRules';
import { parseFormat } from '../formats/placeholders';

/**
 * Dialogue replaces these itself, after the failed formatting has handed the text back unchanged.
 * Source: vssurvivalmod, DlgTalkComponent.cs, genText.
 */
const DIALOGUE_TOKENS = ['{playername}', '{npcname}', '{characterclass}'];

/** Whether the braces hold a name, as in `{player}`, which code may replace by itself. */
const isNamed = ({ kind }: FormatError): boolean => kind === 'named';

const onExcess: OnExcess = (placeholder) => {
  if (placeholder.startsWith('{p')) return { severity: 'error', effect: 'the game throws an exception' };
  return { severity: 'warning', effect: 'the player sees the text with nothing filled in' };
};

export function checkPlaceholders(context: TextInContext): Diagnostic[] {
  const { text, base = '' } = context;
  if (!/[{}]/.test(text) && !base.includes('{')) return [];
  const format = parseFormat(text);
  const baseFormat = parseFormat(base);

  const translated = translatedToken(text, format, base, baseFormat);
  if (translated) return [translated];
  if (format.errors.length > 0) return checkMalformed(context, format, baseFormat);
  if (context.base === undefined || !baseFormat.errors.every(isNamed)) return [];

  return compareIndexes(text, format.placeholders, baseFormat.placeholders, context, onExcess);
}

export function unfilledBy(args: Arguments, { value }: Entry): Unfilled | undefined {
  if (!value?.includes('{')) return undefined;
  return unfilledIndexes(value, parseFormat(value).placeholders, args, onExcess);
}

/** Reports a name in braces that is none of those in the English text. */
function translatedToken(
  text: string,
  format: CompositeFormat,
  base: string,
  baseFormat: CompositeFormat,
): Diagnostic | undefined {
  const baseTokens = baseFormat.errors.filter(isNamed).map((error) => textOf(base, error));
  if (baseTokens.length === 0) return undefined;
  const isKnown = (token: string): boolean => baseTokens.includes(token) || DIALOGUE_TOKENS.includes(token);
  const unknown = format.errors.find((error) => isNamed(error) && !isKnown(textOf(text, error)));
  if (!unknown) return undefined;

  const message = `The English text has ${listed(unique(baseTokens))}, but no ${textOf(text, unknown)}, so the player sees this as typed. Do not translate the names in braces.`;
  const correction = baseTokens.find((token) => !text.includes(token));
  return { ...diagnosticAt(unknown, 'warning', 'placeholder-mismatch', message), correction };
}

function checkMalformed(context: TextInContext, format: CompositeFormat, baseFormat: CompositeFormat): Diagnostic[] {
  const { text } = context;
  const losesValues = format.placeholders.length + baseFormat.placeholders.length > 0;
  const isHarmful = (error: FormatError): boolean => losesValues || !DIALOGUE_TOKENS.includes(textOf(text, error));
  const error = format.errors.find((candidate) => !isNamed(candidate)) ?? format.errors.find(isHarmful);
  if (!error) return [];
  if (!losesValues && isNeverFormatted(context)) return [];

  if (!losesValues && isNamed(error)) {
    const message = `The game does not fill in ${textOf(text, error)} and logs an error for it. Unless your code replaces it, use {0}.`;
    return [diagnosticAt(error, 'info', 'bad-format', message)];
  }
  const message = `${explain(text, error)} The player sees the text as typed, with nothing filled in.`;
  return [diagnosticAt(error, 'warning', 'bad-format', message)];
}

function isNeverFormatted(context: TextInContext): boolean {
  const references = context.references();
  return references.length > 0 && references.every(({ lookup }) => !lookup.formats);
}

function explain(text: string, error: FormatError): string {
  const found = textOf(text, error);
  if (/^\{p\d\d?:/.test(found)) return 'A plural does not work after another "{p" that is not one.';
  if (DIALOGUE_TOKENS.includes(found)) return `${found} keeps the placeholders around it from working.`;
  if (error.kind === 'stray') {
    return `This ${found} belongs to no placeholder. Write ${found}${found} for the brace itself.`;
  }
  return `${found} is not a placeholder such as {0}, {0:0.#} or {p0:none|one|many}.`;
}
