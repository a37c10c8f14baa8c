// The {{i18n}} tokens in one string of a patch. The rules are those of Content Patcher's TranslationValueProvider.

import { type KeyPattern, patternOf } from '../../../symbols/pattern';
import {
  type Arguments,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  type Reference,
  type EditableRange,
} from '../../../translation/reference';
import { escape, offsetsInQuoted } from '../../../syntax/json/strings';
import { type Node, spanOf } from '../../../syntax/tree';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import type { SourceFile } from '../../../text/sourceFile';
import { encloses, mapSpan, type Span, textOf } from '../../../text/span';
import { hasName } from '../translation/tokens';
import type { Patch } from './patch';
import {
  argumentIn,
  literalPartsOf,
  type NamedArgument,
  namedArgumentsOf,
  type PatchToken,
  patchTokensIn,
  separatorOf,
  splitList,
} from './patchTokens';
import { type PatchReference, textUseAt } from './textUse';

/** Content Patcher keeps these for itself. */
const RESERVED_ARGUMENTS = ['contains', 'valueAt', 'inputSeparator'];

export interface WrittenKey {
  /** With its inner tokens. */
  readonly text: string;
  readonly reference: PatchReference;
}

/** One `{{i18n}}` token. */
export interface PatchLookup {
  readonly patch: Patch;
  readonly key: WrittenKey;
  /** Those of `defaultKeys`, in the order in which they are tried. */
  readonly fallbacks: readonly WrittenKey[];
  readonly hasDefault: boolean;
  /** The token whose `default` holds this one. */
  readonly outer: PatchLookup | undefined;
  readonly diagnostic: Diagnostic | undefined;
}

/** A decoded JSON string. */
interface PatchString {
  readonly path: string;
  readonly text: string;
  readonly quote: string | undefined;
  readonly place: (span: Span) => Span;
}

export function lookupsIn(file: SourceFile, node: Node, patch: Patch, i18nNames: readonly string[]): PatchLookup[] {
  const text = String(node.value);
  const tokens = patchTokensIn(text).filter(({ name }) => hasName(i18nNames, name));
  if (tokens.length === 0) return [];
  const offsetOf = offsetsInQuoted(file.text, spanOf(node));
  const source: PatchString = {
    path: file.path,
    text,
    quote: file.text[node.offset],
    place: (span) => mapSpan(span, offsetOf),
  };

  const lookups: PatchLookup[] = [];
  const defaults: { readonly span: Span; readonly owner: PatchLookup }[] = [];
  for (const token of tokens) {
    const outer = defaults.findLast(({ span }) => encloses(span, token))?.owner;
    const lookup = { ...readLookup(source, token, patch), outer };
    const span = argumentIn(namedArgumentsOf(text, token), 'default');
    if (span) defaults.push({ span, owner: lookup });
    lookups.push(lookup);
  }
  return lookups;
}

export const referencesOf = ({ key, fallbacks }: PatchLookup): PatchReference[] =>
  [key, ...fallbacks].map(({ reference }) => reference);

/** For a token that is never expanded: it is renamed and completed, but nothing is said about its key. */
export const idleReference = ({ path, start, end, key, passed, editableRanges }: Reference): Reference => ({
  path,
  start,
  end,
  key,
  passed,
  editableRanges,
  lookup: OPTIONAL_LOOKUP,
});

function readLookup(source: PatchString, token: PatchToken, patch: Patch): Omit<PatchLookup, 'outer'> {
  const { text, place } = source;
  const input = token.segments[0] ?? token;
  const namedArguments = namedArgumentsOf(text, token);
  const separator = separatorOf(text, namedArguments);
  const keys = splitList(text, token, input, separator);
  const fallbackList = argumentIn(namedArguments, 'defaultKeys');
  const hasDefault = argumentIn(namedArguments, 'default') !== undefined;
  const diagnostic = diagnosticOf(token, keys.length, place({ start: token.start, end: input.end }));

  const isOptional = diagnostic !== undefined || hasDefault || fallbackList !== undefined;
  const args = argumentsOf(source, namedArguments);
  const textUse = textUseAt(patch.targets, text, token.start);
  const readKey = (span: Span): WrittenKey => {
    const parts = literalPartsOf(token, span);
    const key = patternOfParts(text, parts);
    const lookup = isOptional ? OPTIONAL_LOOKUP : PLAIN_LOOKUP;
    const editableRanges = editableRangesOf(source, parts, token.isClosed);
    const reference = { path: source.path, ...place(span), key, passed: key, lookup, editableRanges, args, textUse };
    return { text: textOf(text, span), reference };
  };

  const onlyKey = keys.length === 1 ? keys[0] : undefined;
  const fallbacks = fallbackList ? splitList(text, token, fallbackList, separator) : [];
  return { patch, key: readKey(onlyKey ?? input), fallbacks: fallbacks.map(readKey), hasDefault, diagnostic };
}

function diagnosticOf(token: PatchToken, keyCount: number, span: Span): Diagnostic | undefined {
  const error = (problem: string): Diagnostic =>
    diagnosticAt(span, 'error', 'bad-format', `${problem} Content Patcher ignores this patch.`);
  if (!token.isClosed) return error('This token is never closed with }}.');
  if (keyCount === 0) return error('This token needs a key.');
  if (keyCount > 1) return error('The comma makes two keys of this one. Add |inputSeparator=@@ to keep it whole.');
  return undefined;
}

function argumentsOf({ place }: PatchString, namedArguments: readonly NamedArgument[]): Arguments | undefined {
  if (namedArguments.some(({ name }) => name.includes('{{'))) return undefined;
  const passed = namedArguments.filter(({ name, isLost }) => !isLost && !hasName(RESERVED_ARGUMENTS, name));
  return { names: passed.map(({ name }) => name), nameRanges: namedArguments.map(({ nameSpan }) => place(nameSpan)) };
}

/** The texts of the parts, with a hole between each two. */
function patternOfParts(text: string, parts: readonly Span[]): KeyPattern {
  const pieces = parts.flatMap((part) => [undefined, textOf(text, part)]);
  return patternOf(pieces.slice(1));
}

function editableRangesOf(
  { path, text, quote, place }: PatchString,
  parts: readonly Span[],
  isClosed: boolean,
): EditableRange[] {
  return parts.map((part, index) => ({
    path,
    ...place(part),
    before: index === 0 ? [''] : [...patternOfParts(text, parts.slice(0, index)), ''],
    after: index === parts.length - 1 ? [''] : ['', ...patternOfParts(text, parts.slice(index + 1))],
    isUnclosed: !isClosed,
    escape: (typed: string) => escape(typed, quote),
  }));
}
