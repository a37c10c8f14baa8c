import { offsetsInValue } from '../../../syntax/hjson/strings';
import type { SourceFile } from '../../../text/sourceFile';
import { type Location, mapSpan } from '../../../text/span';
import type { Catalog } from '../../../translation/catalog';
import type { Entry } from '../../../translation/entry';
import { type EditableRange, OPTIONAL_LOOKUP, type Reference } from '../../../translation/reference';
import type { ModView } from '../../../mods/modView';
import { keySpanOf, substitutionsIn } from '../formats/substitutions';
import { resolveKey, scopesOf } from './relativeKeys';

/** Finds where the texts of a lang file name other keys, as `{$Key}`. */
export function substitutionReferences(file: SourceFile, entries: readonly Entry[], { catalog }: ModView): Reference[] {
  const references: Reference[] = [];
  for (const entry of entries) {
    const substitutions = substitutionsIn(entry.value ?? '');
    if (substitutions.length === 0) continue;

    const offsetOf = offsetsInValue(file.text, entry.valueSpan);
    for (const substitution of substitutions) {
      const location = { path: file.path, ...mapSpan(keySpanOf(substitution), offsetOf) };
      references.push(referenceAt(location, substitution.written, entry.key, catalog));
    }
  }
  return references;
}

function referenceAt(location: Location, written: string, owner: string, catalog: Catalog): Reference {
  const range: EditableRange = {
    ...location,
    before: [''],
    after: [''],
    isUnclosed: false,
    escape: (text) => text,
    scopes: scopesOf(owner),
  };
  return {
    ...location,
    key: [resolveKey(catalog, written, owner) ?? written],
    passed: [written],
    // The lookup counts as optional because checks/substitutions.ts reports a missing key.
    lookup: OPTIONAL_LOOKUP,
    editableRanges: [range],
  };
}
