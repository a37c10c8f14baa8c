// The edits that change a part of a text: `Fields` by index, and `TextOperations`.
// Source: Content Patcher, EditDataPatch.cs, ApplyFields and TryApplyTextOperation.

import { memberSchema } from '../../../schema/boundNode';
import { asUse, type Format } from '../../../schema/formats';
import type { Schema } from '../../../schema/schema';
import { fieldOf, itemsOf, type Node, stringOf } from '../../../syntax/tree';
import { memoizeWeak } from '../../../text/memo';
import { nearest } from '../../../text/nearest';
import { quoted } from '../../../text/wording';
import { isInteger } from '../formats/argumentTypes';
import { gameStateQuery } from '../formats/gameStateQuery';
import { giftList } from '../formats/giftTastes';
import { ingredients } from '../formats/recipes';
import { formatOfField, type Layout, layoutOf, readField, separatorOf } from '../formats/record';
import { silently } from '../formats/reports';
import { triggerNames } from '../formats/triggerNames';
import { optional } from '../symbols/ids';

/** What a key, an id or the name of a field leads to. */
export function memberOf(data: Schema | undefined, step: string): Schema | undefined {
  return data && (data.items ?? memberSchema(data, step)?.[1]);
}

/** The object that `Fields` has for one entry with slashes. */
export const fieldsByIndex = memoizeWeak((layout: Layout): Schema => {
  const fields = layout.fields.map(([name, description], index): [string, Schema] => {
    const format: Format = (source, out, node) => {
      // A value with a slash becomes several fields.
      if (!source.text.includes(separatorOf(layout))) readField(layout, index, source, out, node);
    };
    return [String(index), { type: 'string', description: `${name}: ${description}`, format }];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(fields),
    additionalProperties: { type: 'string' },
    propertyNames: { format: indexInto(layout) },
  };
});

/** The same for any other text, such as a script. */
export const PARTS_BY_INDEX: Schema = {
  additionalProperties: { type: 'string' },
  propertyNames: { format: indexInto({ title: 'text', fields: [] }) },
};

function indexInto(layout: Pick<Layout, 'title' | 'fields'>): Format {
  return (source, out) => {
    const { value } = source;
    if (value === undefined || (isInteger(value) && Number(value) >= 0)) return;
    const names = layout.fields.map(([name]) => name);
    const meant = nearest(value, names, 1);
    const message = `The fields of this ${layout.title} go by their position from 0, so ${quoted(value)} changes nothing.`;
    out.report(source, 'warning', 'patch', message, meant && String(names.indexOf(meant)));
  };
}

/** The formats of lists, each with what stands between its items. */
const LISTS = new Map<Format, string>([
  [giftList, ' '],
  [ingredients, ' '],
  [triggerNames, ' '],
  [gameStateQuery, ','],
]);

/** The strings of one text operation on `data`, each with the format that it is written in. */
export function formatsOfOperation(operation: Node, data: Schema): [Node | undefined, Format][] {
  const [root, key, field] = itemsOf(fieldOf(operation, 'Target'));
  const editsField = stringOf(root)?.trim().toLowerCase() === 'fields';
  const isAdding = /^\s*(append|prepend)\s*$/i.test(stringOf(fieldOf(operation, 'Operation')) ?? '');
  const entry = key && memberOf(data, String(key.value));
  const layout = layoutOf(entry);
  const formats: [Node | undefined, Format][] = [];

  const keys = data.propertyNames?.format;
  if (keys) formats.push([key, formatOfKey(keys, editsField, isAdding)]);
  if (editsField && layout) formats.push([field, indexInto(layout)]);

  const text = editsField ? formatAt(entry, String(field?.value)) : entry?.format;
  // It is not known into which field of a whole record a piece falls.
  if (!text || (layout && !editsField)) return formats;
  // Any other piece may start and end anywhere, so no fault in it is certain.
  const piece = optional(silently(text));
  formats.push([fieldOf(operation, 'Value'), isWholeItem(operation, text) ? text : piece]);
  if (LISTS.has(text)) formats.push([fieldOf(operation, 'Search'), piece]);
  return formats;
}

/** Adding to an entry makes it if it is missing. */
function formatOfKey(keys: Format, editsField: boolean, isAdding: boolean): Format {
  if (editsField) return asUse(keys, { effect: 'this text is not changed' });
  return isAdding ? silently(keys) : asUse(keys, { isOptional: true });
}

function formatAt(entry: Schema | undefined, field: string): Format | undefined {
  const layout = layoutOf(entry);
  return layout ? formatOfField(layout, Number(field)) : memberOf(entry, field)?.format;
}

/** Whether the value is set apart from the rest of a list, by `Delimiter` or by a separator of its own. */
function isWholeItem(operation: Node, format: Format): boolean {
  const separator = LISTS.get(format);
  if (separator === undefined) return false;
  const delimiter = stringOf(fieldOf(operation, 'Delimiter')) ?? '';
  if (delimiter !== '') return delimiter.trim() === separator.trim();
  const value = stringOf(fieldOf(operation, 'Value')) ?? '';
  return value.startsWith(separator) || value.endsWith(separator);
}
