import type { JsonType, Schema } from '../../schema/schema';
import type { Choice } from '../../symbols/annotation';
import { memberSchema, type BoundNode } from '../../schema/boundNode';
import { endOf, itemsOf, membersOf, spanOf } from '../../syntax/tree';
import { insertAt, replaceSpan } from '../../text/edit';
import { emptySpanAt, type Span, textOf, touches } from '../../text/span';
import type { Mod } from '../../workspace/mod';
import { boundNodeAt } from '../../workspace/queries/assets';
import { bestMatches, type Suggestion } from './suggestion';

const EMPTY: Record<JsonType, string> = {
  object: '{}',
  array: '[]',
  string: '""',
  integer: '0',
  number: '0',
  boolean: 'false',
};

export function completeAsset(mod: Mod, path: string, offset: number): Suggestion[] {
  const value = boundNodeAt(mod, path, offset);
  if (!value) return [];
  const { node, nameNode, parent, schema } = value;
  if (nameNode && touches(spanOf(nameNode), offset)) return parent ? fieldNames(parent, offset) : [];
  if (node.type === 'string') return insideString(value, offset);
  if (!node.children) return literals(schema, spanOf(node));
  if (node.type === 'array')
    return schema.items && itemsOf(node).every((it) => !touches(spanOf(it), offset))
      ? literals(schema.items, emptySpanAt(offset))
      : [];

  const member = membersOf(node).findLast((it) => it.node.offset <= offset);
  const isAfterColon =
    member?.node.colonOffset !== undefined &&
    member.node.colonOffset < offset &&
    (!member.value || offset <= endOf(member.value));
  if (!isAfterColon) return fieldNames(value, offset);
  return member.value ? [] : literals(memberSchema(schema, member.name)?.[1] ?? {}, emptySpanAt(offset));
}

function knownValuesOf({ enum: names, examples, type }: Schema): readonly (string | boolean)[] {
  return names ?? examples ?? (type === 'boolean' ? [true, false] : []);
}

const literals = (schema: Schema, span: Span): Suggestion[] =>
  knownValuesOf(schema).map((it) => ({
    kind: 'value',
    label: String(it),
    detail: '',
    filter: String(it),
    edit: replaceSpan(span, JSON.stringify(it)),
  }));

function insideString(value: BoundNode, offset: number): Suggestion[] {
  const { text, schema, node, origin } = value;
  if (offset === node.offset || (offset === endOf(node) && !node.isUnclosed)) return [];
  const offsetOf = origin.fileFormat.offsetsIn(origin.file.text, spanOf(node));
  let cursor = 0;
  while (cursor < text.length && offsetOf(cursor) < offset) cursor++;

  const known = knownValuesOf(schema).map((it): Choice => ({ label: String(it) }));
  const { start, choices } = schema.rules?.complete?.(value, text.slice(0, cursor)) ?? { start: 0, choices: known };
  const restOfWord = node.isUnclosed ? 0 : (/^[^ ,}]*/.exec(text.slice(cursor))?.[0].length ?? 0);
  const span = value.spanOfPart({ start, end: cursor + restOfWord });
  const quote = origin.file.text.charAt(node.offset);
  return bestMatches(choices, text.slice(start, cursor)).map(({ label, detail = '' }) => ({
    kind: 'value',
    label,
    detail,
    filter: label,
    edit: replaceSpan(span, origin.fileFormat.writeText(label, quote).slice(1, -1)),
  }));
}

function fieldNames({ node, schema, origin }: BoundNode, offset: number): Suggestion[] {
  const { text } = origin.file;
  const members = membersOf(node);
  const current = members.find(({ nameNode }) => touches(spanOf(nameNode), offset));
  const others = members.filter((it) => it !== current);
  const span = current
    ? { start: current.node.offset, end: current.nameNode.isUnclosed ? offset : endOf(current.nameNode) }
    : emptySpanAt(offset);
  const taken = new Set(others.map(({ name }) => name.toLowerCase()));

  const commaBetween = (start: number, end: number): boolean => text.slice(start, end).includes(',');
  const previous = others.findLast((it) => it.node.offset < offset)?.node;
  const next = others.find((it) => it.node.offset >= offset)?.node;
  const comma = next && !commaBetween(span.end, next.offset) ? ',' : '';
  const otherEdits = previous && !commaBetween(endOf(previous), span.start) ? [insertAt(endOf(previous), ',')] : [];

  return Object.entries(schema.properties ?? {})
    .filter(([name]) => !taken.has(name.toLowerCase()))
    .map(([label, field]): Suggestion => {
      const name = origin.fileFormat.writeName(label, textOf(text, span));
      const suggestion = {
        kind: 'field',
        label,
        detail: field.description ?? '',
        filter: current ? name : label,
      } as const;
      if (current?.node.colonOffset !== undefined) return { ...suggestion, edit: replaceSpan(span, name) };
      const initial =
        field.default === undefined
          ? EMPTY[[field.type ?? 'string'].flat()[0] ?? 'string']
          : JSON.stringify(field.default);
      const inset = Number(/^["[{]/.test(initial));
      const start = `${name}: `.length;
      const selected = { start: start + inset, end: start + initial.length - inset };
      return { ...suggestion, edit: replaceSpan(span, `${name}: ${initial}${comma}`), selected, otherEdits };
    });
}
