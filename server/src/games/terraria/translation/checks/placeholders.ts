import type { Entry } from '../../../../translation/entry';
import type { Arguments, Reference } from '../../../../translation/reference';
import { type CompositeFormat, parseCompositeFormat } from '../../../../syntax/compositeFormat';
import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { matchesIn } from '../../../../text/matches';
import { spanOfMatch, textOf } from '../../../../text/span';
import { listed } from '../../../../text/wording';
import type { ModView } from '../../../modView';
import type { TextInContext, Unfilled } from '../../../translationRules';
import { compareIndexes, type OnExcess, unfilledIndexes } from '../../../shared/positionalArguments';
import { BASE_CULTURE } from '../cultures';
import { expand, type Expansion } from '../../formats/substitutions';

/** Versions after 1.4.4 also take a name for the number. */
export const PLURAL = /\{\^(\d+|[A-Za-z]\w*):([^\r\n}]+)\}/g;
const NAMED_PLURAL = /\{\^[A-Za-z]\w*:[^\r\n}]+\}/g;
const UNEXPANDED = /\{\$[^{}]*\}/g;

/** The game resolves plurals first, and hands the rest to `string.Format`. */
export function parseFormat(text: string): CompositeFormat {
  const blank = (found: string): string => ' '.repeat(found.length);
  const { placeholders, errors } = parseCompositeFormat(text.replace(UNEXPANDED, blank).replace(PLURAL, blank));
  const plurals = matchesIn(text, PLURAL).flatMap((match) =>
    /^\d/.test(match[1] ?? '') ? { ...spanOfMatch(match), index: Number(match[1]) } : [],
  );
  return { placeholders: [...placeholders, ...plurals], errors };
}

/** Judges the expanded text, and points at the same characters in the written one where they are there. */
export function checkFormat(context: TextInContext, expansion: Expansion): Diagnostic[] {
  const { text } = context;
  return diagnosticsIn(context, expansion).map((diagnostic) => {
    if (expansion.text === text) return diagnostic;
    const marked = textOf(expansion.text, diagnostic);
    const start = marked.length > 1 ? text.indexOf(marked) : -1;
    return { ...diagnostic, ...(start < 0 ? { start: 0, end: text.length } : { start, end: start + marked.length }) };
  });
}

export function unfilledBy(args: Arguments, entry: Entry, { catalog }: ModView): Unfilled | undefined {
  const { text } = expand(catalog, entry, entry.locale);
  return text.includes('{')
    ? unfilledIndexes(text, parseFormat(text).placeholders, args, args.isCaught ? onCaughtExcess : onExcess(false))
    : undefined;
}

/** NetworkText.ToString catches the exception. */
const onCaughtExcess: OnExcess = () => ({ severity: 'warning', effect: 'the player sees an empty line' });

const onExcess =
  (isLikelyFormatted: boolean): OnExcess =>
  (_, isSure) => {
    if (isSure) return { severity: 'error', effect: 'the game throws an exception' };
    return {
      severity: 'warning',
      effect: isLikelyFormatted
        ? 'the game throws an exception, unless the code passes more than English uses'
        : 'the player sees it as typed',
    };
  };

function diagnosticsIn(context: TextInContext, { text, unknown }: Expansion): Diagnostic[] {
  const { entry, mod, base: writtenBase } = context;
  const baseEntry = writtenBase === undefined ? undefined : mod.catalog.exact(entry.key, BASE_CULTURE);
  const base = baseEntry && expand(mod.catalog, baseEntry, BASE_CULTURE);
  const format = parseFormat(text);
  const baseFormat = parseFormat(base?.text ?? '');

  const malformed =
    brokenInFormatted(text, format, context) ??
    namedPlural(text, format, baseFormat) ??
    malformedPart(text, format, baseFormat);
  if (malformed) return [malformed];
  // The base game's texts have placeholders too, which only cancel out if both sides insert the same ones.
  if (
    !base ||
    base.unknown.some((it) => !unknown.includes(it)) ||
    baseFormat.errors.some(({ kind }) => kind !== 'named')
  )
    return [];

  const consequenceOf = onExcess(baseFormat.placeholders.length > 0);
  const mismatches = compareIndexes(text, format.placeholders, baseFormat.placeholders, context, consequenceOf);
  const mayBeInserted = unknown.length > 0;
  return [
    ...mismatches.filter(({ severity }) => severity !== 'info' || !mayBeInserted),
    ...renamedNames(text, format, base.text, baseFormat),
  ];
}

/** `string.Format` accepts only numbers in braces (LocalizedText.Format). */
function brokenInFormatted(
  text: string,
  { errors }: CompositeFormat,
  { references }: TextInContext,
): Diagnostic | undefined {
  const error = errors[0] ?? matchesIn(text, NAMED_PLURAL).map(spanOfMatch)[0];
  const callers = error ? references().filter(isSureToFormat) : [];
  if (!error || callers.length === 0) return undefined;
  const isCaught = callers.every(({ args }) => args?.isCaught);
  const effect = isCaught ? 'the player sees an empty line' : 'the game throws an exception';
  const message = `The code fills this text with numbered values, and ${textOf(text, error)} is not a placeholder such as {0} or {^0:fig;figs}, so ${effect}. Write {{ and }} for braces.`;
  return diagnosticAt(error, isCaught ? 'warning' : 'error', 'bad-format', message);
}

const isSureToFormat = ({ key, args, isAlternative }: Reference): boolean =>
  key.length === 1 && !isAlternative && (args?.count ?? 0) > 0;

/** In 1.4.4 a plural takes only a number (LocalizedText.PluralizationPatternRegex). */
function namedPlural(text: string, format: CompositeFormat, base: CompositeFormat): Diagnostic | undefined {
  const [plural] = matchesIn(text, NAMED_PLURAL);
  if (!plural) return undefined;
  const span = spanOfMatch(plural);
  if (format.placeholders.length + base.placeholders.length === 0)
    return diagnosticAt(
      span,
      'info',
      'bad-format',
      'Only versions after 1.4.4 take a name in a plural. In 1.4.4, write {^0:…}.',
    );
  const message =
    'Among numbered placeholders a plural needs a number too, or the game throws an exception. Write {^0:…}.';
  return diagnosticAt(span, 'warning', 'bad-format', message);
}

/** Braces are ordinary characters unless the caller formats, which only a text with placeholders suggests. */
function malformedPart(
  text: string,
  { placeholders, errors }: CompositeFormat,
  base: CompositeFormat,
): Diagnostic | undefined {
  const isFormatted = placeholders.length + base.placeholders.length > 0;
  const error = errors.find(
    ({ kind, start }) => (isFormatted && kind !== 'named') || /^\{(\^|\d)/.test(text.slice(start, start + 2)),
  );
  const named = errors.find(({ kind }) => kind === 'named');
  if (!error && named && placeholders.length > 0) {
    const message = `Filling in the numbered placeholders throws an exception at ${textOf(text, named)}, unless the code replaces it first.`;
    return diagnosticAt(
      named,
      base.placeholders.length > 0 && base.errors.length === 0 ? 'warning' : 'info',
      'bad-format',
      message,
    );
  }
  if (!error) return undefined;
  const what = text.startsWith('{^', error.start) ? 'a plural such as {^0:fig;figs}' : 'a placeholder such as {0}';
  return diagnosticAt(
    error,
    'warning',
    'bad-format',
    `This is not ${what}. The game throws an exception if it fills in this text, and otherwise shows it as typed.`,
  );
}

function renamedNames(text: string, format: CompositeFormat, base: string, baseFormat: CompositeFormat): Diagnostic[] {
  const names = format.errors.map((error) => textOf(text, error));
  const baseNames = baseFormat.errors.map((error) => textOf(base, error));
  const lost = baseNames.filter((name) => !names.includes(name) && !name.startsWith('{?'));
  // Dialogue may use any name that the game offers, so only one that it cannot have is sure to be wrong.
  const isImpossible = (name: string): boolean =>
    /[^\0-\x7f]/.test(name) || lost.some((it) => it.toLowerCase() === name.toLowerCase());
  const added = format.errors.find((error) => error.kind === 'named' && !baseNames.includes(textOf(text, error)));
  if (!added || lost.length === 0) return [];
  const message = `The English text has ${listed(lost)} instead. A name that the game does not know shows no value.`;
  return [
    diagnosticAt(
      added,
      isImpossible(textOf(text, added)) || lost.some((it) => /^\{(NPC|Biome)Name\}$/.test(it)) ? 'warning' : 'info',
      'placeholder-mismatch',
      message,
    ),
  ];
}
