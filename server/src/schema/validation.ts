import { type Schema as PlainSchema, validate as validatePlain } from '@cfworker/json-schema';
import { spanOf } from '../syntax/tree';
import { unique } from '../text/collections';
import { type Diagnostic, diagnosticAt } from '../text/diagnostic';
import { nearest } from '../text/nearest';
import { listed, quoted } from '../text/wording';
import type { JsonType, Schema, Verdict } from './schema';
import type { BoundNode } from './boundNode';

const TYPE_NAMES: Record<JsonType, string> = {
  object: 'an object',
  array: 'a list',
  string: 'a text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
};

export const describeType = ({ type = [] }: Schema): string =>
  [type]
    .flat()
    .map((it) => TYPE_NAMES[it])
    .join(' or ');

export function* validate(root: BoundNode): Generator<Diagnostic> {
  for (const value of root.everyValue()) {
    yield* nameDiagnostics(value);
    if (value.isAbsent) continue;
    const failed = failedKeywords(value);
    if (failed.includes('type')) {
      yield diagnosticFor(value, 'type');
      continue;
    }
    yield* failed.map((keyword) => diagnosticFor(value, keyword));
    yield* misspeltFields(value);
    yield* value.schema.rules?.check?.(value) ?? [];
  }
}

/** Judges one level. Its children have their own turn, and so their own places in the file. */
function failuresOf(data: unknown, schema: Schema): string[] {
  const level = {
    ...schema,
    format: undefined,
    properties: undefined,
    additionalProperties: undefined,
    propertyNames: undefined,
    items: undefined,
  };
  const { errors } = validatePlain(data ?? null, level as PlainSchema, '2019-09', {}, false);
  return unique(
    errors.filter(({ keywordLocation }) => keywordLocation.split('/').length === 2).map(({ keyword }) => keyword),
  );
}

function failedKeywords(value: BoundNode): string[] {
  const { node, schema, children, scalar } = value;
  if (value.hasToken) return schema.type === 'object' || schema.type === 'array' ? ['type'] : [];
  if (node.type !== 'object') return failuresOf(node.type === 'array' ? [] : scalar, schema);
  const present = [...children]
    .filter(([, child]) => !child.isAbsent)
    .map(([name, child]) => [name, child.scalar ?? {}]);
  return failuresOf(Object.fromEntries(present), schema);
}

function diagnosticFor(value: BoundNode, keyword: string): Diagnostic {
  const { schema, scalar, text } = value;
  const verdict = (scalar === null ? schema.verdicts?.null : undefined) ?? schema.verdicts?.[keyword];
  const [severity, message] = verdict ?? ['error', value.origin.rejection];
  const isSelfExplaining = verdict && keyword !== 'required' && keyword !== 'enum';
  const diagnostic = value.diagnostic(
    severity,
    isSelfExplaining ? message : `${problemWith(value, keyword)} ${message}`,
  );
  return keyword === 'enum' ? value.suggest(diagnostic, nearest(text, schema.enum ?? [], 2)) : diagnostic;
}

function problemWith(value: BoundNode, keyword: string): string {
  const { title, schema } = value;
  switch (keyword) {
    case 'type':
      return `${title} must be ${describeType(schema)}.`;
    case 'enum':
      return `${title} must be one of ${schema.enum?.join(', ') ?? ''}.`;
    case 'required':
      return `${title} has no ${listed(schema.required?.filter((name) => !value.field(name)) ?? [])}.`;
    default:
      return `${title} is not valid.`;
  }
}

function nameDiagnostics({ parent, nameNode }: BoundNode): Diagnostic[] {
  const schema = parent?.schema.propertyNames;
  if (!schema || !nameNode) return [];
  const verdicts = failuresOf(nameNode.value, schema).map(
    (keyword): Verdict => schema.verdicts?.[keyword] ?? ['error', 'This name is not valid.'],
  );
  return verdicts.map(([severity, message]) => diagnosticAt(spanOf(nameNode), severity, 'asset', message));
}

/** The games ignore unknown fields and newer versions add some, so only a near miss of an absent one is reported. */
function misspeltFields(value: BoundNode): Diagnostic[] {
  const { properties, additionalProperties } = value.schema;
  if (!properties || additionalProperties === true) return [];
  const absent = Object.keys(properties).filter((name) => !value.children.has(name));
  return value.unknownProperties.flatMap(({ name, nameNode }) => {
    const plural = absent.find((field) => field.toLowerCase() === name.toLowerCase().replace(/y$/, 'ies'));
    const meant = plural ?? nearest(name, absent, name.length > 7 ? 2 : Number(name.length > 3));
    const isCertain = additionalProperties === false || meant !== undefined;
    if (!isCertain || value.origin.token?.test(name)) return [];
    return value.suggest(
      diagnosticAt(spanOf(nameNode), 'warning', 'asset', `There is no field ${quoted(name)}, so this has no effect.`),
      meant,
    );
  });
}
