import type { Entry } from '../../../translation/entry';
import type { Arguments } from '../../../translation/reference';
import {
  type CompositeFormat,
  type FormatError,
  parseCompositeFormat,
  type Placeholder,
} from '../../../syntax/compositeFormat';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import { textOf } from '../../../text/span';
import { listed } from '../../../text/wording';
import type { TextInContext, Unfilled } from '../../translationRules';
import { compareIndexes, type OnExcess, unfilledIndexes } from '../../shared/positionalArguments';

const PLURAL = /\{p(\d\d?):[^}]*\}/y;
/** Dialogue replaces these itself, after the failed formatting has handed the text back unchanged. */
const DIALOGUE_TOKENS = ['{playername}', '{npcname}', '{characterclass}'];

/** The game formats the stretches between plurals one by one, and stops looking at the first `{p` that is none. */
export function parseFormat(text: string): CompositeFormat {
  const plurals: Placeholder[] = [];
  const stretches: CompositeFormat[] = [];
  let from = 0;
  for (let start; (start = text.indexOf('{p', from)) >= 0; from = PLURAL.lastIndex) {
    PLURAL.lastIndex = start;
    const plural = PLURAL.exec(text);
    if (!plural) break;
    stretches.push(parseCompositeFormat(text, from, start));
    plurals.push({ start, end: PLURAL.lastIndex, index: Number(plural[1]) });
  }
  stretches.push(parseCompositeFormat(text, from));
  return {
    placeholders: [...plurals, ...stretches.flatMap(({ placeholders }) => placeholders)],
    errors: stretches.flatMap(({ errors }) => errors),
  };
}

export function checkFormat(context: TextInContext): Diagnostic[] {
  const { text, base = '' } = context;
  if (!/[{}]/.test(text) && !base.includes('{')) return [];
  const format = parseFormat(text);
  const baseFormat = parseFormat(base);

  const renamed = renamedToken(text, format, base, baseFormat);
  if (renamed) return [renamed];
  if (format.errors.length > 0) return malformed(context, format, baseFormat);
  if (context.base === undefined || baseFormat.errors.some(({ kind }) => kind !== 'named')) return [];

  return compareIndexes(text, format.placeholders, baseFormat.placeholders, context, onExcess);
}

const onExcess: OnExcess = (placeholder) =>
  placeholder.startsWith('{p')
    ? { severity: 'error', effect: 'the game throws an exception' }
    : { severity: 'warning', effect: 'the player sees the text with nothing filled in' };

export const unfilledBy = (args: Arguments, { value }: Entry): Unfilled | undefined =>
  value?.includes('{') ? unfilledIndexes(value, parseFormat(value).placeholders, args, onExcess) : undefined;

const namesIn = (text: string, { errors }: CompositeFormat): string[] =>
  errors.filter(({ kind }) => kind === 'named').map((error) => textOf(text, error));

function renamedToken(
  text: string,
  format: CompositeFormat,
  base: string,
  baseFormat: CompositeFormat,
): Diagnostic | undefined {
  const known = namesIn(base, baseFormat);
  const isKnown = (token: string): boolean => known.includes(token) || DIALOGUE_TOKENS.includes(token);
  const unknown = format.errors.find((error) => error.kind === 'named' && !isKnown(textOf(text, error)));
  if (!unknown || known.length === 0) return undefined;
  const message = `The English text has ${listed([...new Set(known)])}, but no ${textOf(text, unknown)}, so the player sees this as typed. Do not translate the names in braces.`;
  const correction = known.find((name) => !text.includes(name));
  return { ...diagnosticAt(unknown, 'warning', 'placeholder-mismatch', message), correction };
}

function malformed(context: TextInContext, format: CompositeFormat, baseFormat: CompositeFormat): Diagnostic[] {
  const { text } = context;
  const losesValues = format.placeholders.length + baseFormat.placeholders.length > 0;
  const isNeverFormatted = (): boolean =>
    context.references().length > 0 && context.references().every(({ lookup }) => !lookup.formats);
  const broken = format.errors.find(({ kind }) => kind !== 'named');
  const error = broken ?? format.errors.find((it) => losesValues || !DIALOGUE_TOKENS.includes(textOf(text, it)));
  if (!error || (!losesValues && isNeverFormatted())) return [];

  if (!broken && !losesValues) {
    const message = `The game does not fill in ${textOf(text, error)} and logs an error for it. Unless your code replaces it, use {0}.`;
    return [diagnosticAt(error, 'info', 'bad-format', message)];
  }
  const message = `${explain(text, error)} The player sees the text as typed, with nothing filled in.`;
  return [diagnosticAt(error, 'warning', 'bad-format', message)];
}

function explain(text: string, error: FormatError): string {
  const found = textOf(text, error);
  if (/^\{p\d\d?:/.test(found)) return 'A plural does not work after another "{p" that is not one.';
  if (DIALOGUE_TOKENS.includes(found)) return `${found} keeps the placeholders around it from working.`;
  if (error.kind === 'stray')
    return `This ${found} belongs to no placeholder. Write ${found}${found} for the brace itself.`;
  return `${found} is not a placeholder such as {0}, {0:0.#} or {p0:none|one|many}.`;
}
