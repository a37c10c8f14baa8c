// The keys that are written in the attributes of a config's settings.

import type { TypeScope } from '../../../csharp/program/scope';
import type { FileFacts } from '../../../csharp/rules';
import { type Expression, isConstant, type Text } from '../../../syntax/csharp/expression';
import { type Diagnostic, diagnosticAt } from '../../../text/diagnostic';
import type { SourceFile } from '../../../text/sourceFile';
import { spanOnly } from '../../../text/span';
import type { Catalog } from '../../../translation/catalog';
import {
  type EditableRange,
  type Lookup,
  OPTIONAL_LOOKUP,
  PLAIN_LOOKUP,
  type Reference,
} from '../../../translation/reference';
import { resolveKey, scopesOf } from '../translation/relativeKeys';
import { attributeOf } from './configTypes';

/** In an attribute, a string that starts with this is a full key. */
export const KEY_MARK = '$';

/** The kinds of expression that we take for a single value and not for an array. */
const SINGLE_VALUE_KINDS = ['text', 'constant', 'name', 'concatenation'];

/** How the game treats the keys of one type's settings. */
export interface Treatment {
  readonly labelLookup: Lookup;
  readonly headerLookup: Lookup;
  /** A sentence on what comes of an attribute that the game rejects. */
  readonly onBadAttribute: string;
}

/**
 * Reads the string of `[Header("Id")]` or `[Header("$Full.Key")]`. The game rejects one that is blank or has a space.
 * Other white space passes.
 * Source: tModLoader, ConfigAttributes.cs, HeaderAttribute; ConfigManager.cs, GetLocalizedHeader.
 */
export function headerFacts(file: SourceFile, text: Text, prefix: string, treatment: Treatment): FileFacts {
  const isMalformed = text.value.trim() === '' || text.value.includes(' ');
  if (isMalformed && !text.isUnclosed) {
    return {
      references: [referenceIn(file, text, 0, prefix, OPTIONAL_LOOKUP)],
      diagnostics: [badAttribute(text, 'A header is an id or a $key, without spaces.', treatment)],
    };
  }
  if (text.value.startsWith(KEY_MARK)) {
    return { references: [fullKeyReference(file, text, treatment.headerLookup)], diagnostics: [] };
  }
  return { references: [referenceIn(file, text, 0, prefix, treatment.headerLookup)], diagnostics: [] };
}

export function badAttribute(text: Text, rule: string, { onBadAttribute }: Treatment): Diagnostic {
  return diagnosticAt(text, 'error', 'bad-format', `${rule} ${onBadAttribute}`);
}

/** The reference that `"$Full.Key"` makes. */
export function fullKeyReference(file: SourceFile, text: Text, lookup: Lookup): Reference {
  return referenceIn(file, text, KEY_MARK.length, '', lookup);
}

/**
 * The reference that `"$Key"` makes among the values of `[LabelArgs(…)]`. The game searches for the key as for a
 * substitution in the text of `owner`.
 * Source: tModLoader, ConfigManager.cs, FormatTextAttribute.
 */
export function relativeKeyReference(file: SourceFile, text: Text, owner: string, catalog: Catalog): Reference {
  const reference = fullKeyReference(file, text, PLAIN_LOOKUP);
  const written = text.value.slice(KEY_MARK.length);
  return {
    ...reference,
    key: [resolveKey(catalog, written, owner) ?? written],
    editableRanges: reference.editableRanges.map((range) => ({ ...range, scopes: scopesOf(owner) })),
  };
}

/**
 * An attribute such as `[LabelArgs(…)]` fills in the text of `key`, so its name counts as a lookup with values.
 * Source: tModLoader, ConfigManager.cs, FormatTextAttribute.
 */
export function formattingReference(scope: TypeScope, attributeName: string, key: string): Reference | undefined {
  const { file, member } = scope;
  const attribute = member && attributeOf(member, attributeName);
  if (!member || !attribute) return undefined;

  const values = attribute.args.map((argument) => argument.value);
  const start = file.text.lastIndexOf(attributeName, values[0]?.start ?? member.nameStart);
  return {
    path: file.path,
    start,
    end: start + attributeName.length,
    key: [key],
    passed: [key],
    lookup: OPTIONAL_LOOKUP,
    editableRanges: [],
    args: mayBeParamsArray(values) ? undefined : { count: values.length },
  };
}

/** A lone argument may be the `params` array itself, and then the number of values is unknown. */
function mayBeParamsArray(values: readonly Expression[]): boolean {
  const [first] = values;
  if (!first || values.length > 1) return false;
  return !SINGLE_VALUE_KINDS.includes(first.kind) || isConstant(first, 'null');
}

/** The reference that a string makes when the game drops its first `skipped` characters and puts `prefix` before it. */
function referenceIn({ path }: SourceFile, text: Text, skipped: number, prefix: string, lookup: Lookup): Reference {
  const key = [prefix + text.value.slice(skipped)] as const;
  // A string that comes from a constant is not written here, so there is nothing to edit.
  if (!text.form) return { path, ...spanOnly(text), key, passed: key, lookup, editableRanges: [] };

  const location = { path, start: text.start + skipped, end: text.end };
  const range: EditableRange = {
    ...location,
    before: [prefix],
    after: [''],
    isUnclosed: text.isUnclosed ?? false,
    escape: (typed) => typed,
  };
  return { ...location, key, passed: key, lookup, editableRanges: [range] };
}
