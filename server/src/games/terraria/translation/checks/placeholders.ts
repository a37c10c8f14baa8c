// Compares the placeholders of a text with those of English, and with the values that code passes.

import { type Diagnostic, diagnosticAt } from '../../../../text/diagnostic';
import { type Span, textOf } from '../../../../text/span';
import { listed } from '../../../../text/wording';
import type { Entry } from '../../../../translation/entry';
import type { Arguments } from '../../../../translation/reference';
import type { ModView } from '../../../../mods/modView';
import { compareIndexes, type OnExcess, unfilledIndexes } from '../../../shared/positionalArguments';
import type { TextInContext, Unfilled } from '../../../translationRules';
import { parseFormat } from '../../formats/placeholders';
import { BASE_CULTURE } from '../cultures';
import { expand, type Expansion } from '../expansion';
import { LIKELY_THROWS, SHOWS_AS_TYPED, SHOWS_EMPTY_LINE, THROWS } from './formatFailures';
import { checkFormatSyntax, type ParsedText } from './formatSyntax';

/** The names that the game fills into the mood texts of town NPCs. */
const MOOD_NAME = /^\{(NPC|Biome)Name\}$/;
const NOT_ASCII = /[^\0-\x7f]/;

/** Checks the expanded text, since that is what the game formats, and points into the written one. */
export function checkPlaceholders(context: TextInContext, expansion: Expansion): Diagnostic[] {
  const diagnostics = checkExpandedText(context, expansion);
  if (expansion.text === context.text) return diagnostics;
  return diagnostics.map((diagnostic) => {
    const marked = textOf(expansion.text, diagnostic);
    return { ...diagnostic, ...spanIn(context.text, marked) };
  });
}

/** Finds the placeholders of an entry that a call leaves without a value. */
export function unfilledBy(args: Arguments, entry: Entry, { catalog }: ModView): Unfilled | undefined {
  const { text } = expand(catalog, entry, entry.locale);
  if (!text.includes('{')) return undefined;

  return unfilledIndexes(text, parseFormat(text).placeholders, args, (_placeholder, isSure) => {
    if (args.isCaught) return SHOWS_EMPTY_LINE;
    return isSure ? THROWS : SHOWS_AS_TYPED;
  });
}

/** Where a part stands in a text. A part that is not there, or too short to recognize, gives the whole text. */
function spanIn(text: string, part: string): Span {
  const start = text.indexOf(part);
  if (start < 0 || part.length <= 1) return { start: 0, end: text.length };
  return { start, end: start + part.length };
}

function checkExpandedText(context: TextInContext, expansion: Expansion): Diagnostic[] {
  const baseExpansion = expandBase(context);
  const own = parse(expansion.text);
  const base = parse(baseExpansion?.text ?? '');

  const syntaxError = checkFormatSyntax(own, base, context);
  if (syntaxError) return [syntaxError];
  if (!baseExpansion) return [];

  // The base game's texts have placeholders too, which only cancel out if both sides insert the same ones.
  if (baseExpansion.unknown.some((substitution) => !expansion.unknown.includes(substitution))) return [];
  const isBaseMalformed = base.errors.some((error) => error.kind !== 'named');
  if (isBaseMalformed) return [];

  const onExcess: OnExcess = (_placeholder, isSure) => {
    if (isSure) return THROWS;
    return base.placeholders.length > 0 ? LIKELY_THROWS : SHOWS_AS_TYPED;
  };
  let mismatches = compareIndexes(own.text, own.placeholders, base.placeholders, context, onExcess);
  // A placeholder that seems to be left out may come with an inserted text that we cannot see.
  if (expansion.unknown.length > 0) mismatches = mismatches.filter((mismatch) => mismatch.severity !== 'info');
  return [...mismatches, ...checkChangedNames(own, base)];
}

/** Expands the English text that a translation translates. */
function expandBase({ entry, mod, base }: TextInContext): Expansion | undefined {
  if (base === undefined) return undefined;
  const baseEntry = mod.catalog.exact(entry.key, BASE_CULTURE);
  return baseEntry && expand(mod.catalog, baseEntry, BASE_CULTURE);
}

function parse(text: string): ParsedText {
  const { placeholders, errors } = parseFormat(text);
  return { text, placeholders, errors };
}

/**
 * Reports a `{Name}` that stands in the place of one that English has. An unknown name prints as nothing, and so does
 * any condition, `{?Name}`.
 * Source: Terraria, LocalizedText.cs, FormatWith.
 */
function checkChangedNames(own: ParsedText, base: ParsedText): Diagnostic[] {
  // To `string.Format` a name in braces is an error, so the parser lists names among those.
  const ownNames = own.errors.map((error) => textOf(own.text, error));
  const baseNames = base.errors.map((error) => textOf(base.text, error));
  const lostNames = baseNames.filter((name) => !ownNames.includes(name) && !name.startsWith('{?'));
  const added = own.errors.find((error) => error.kind === 'named' && !baseNames.includes(textOf(own.text, error)));
  if (!added || lostNames.length === 0) return [];

  const severity = isSurelyWrong(textOf(own.text, added), lostNames) ? 'warning' : 'info';
  const message = `The English text has ${listed(lostNames)} instead. A name that the game does not know shows no value.`;
  return [diagnosticAt(added, severity, 'placeholder-mismatch', message)];
}

/** Dialogue may use any name that the game offers, so only a name that the game cannot have is sure to be wrong. */
function isSurelyWrong(addedName: string, lostNames: readonly string[]): boolean {
  if (NOT_ASCII.test(addedName)) return true;
  const differsOnlyInCase = lostNames.some((name) => name.toLowerCase() === addedName.toLowerCase());
  return differsOnlyInCase || lostNames.some((name) => MOOD_NAME.test(name));
}
