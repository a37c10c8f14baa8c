// How Newtonsoft.Json, which all the games read their data with, fits a scalar to the type of a field.

import type { Node } from '../syntax/tree';
import { memoizeWeak } from '../text/memo';
import type { Schema } from './schema';

type Scalar = Node['value'];

const INTEGER = /^\s*[+-]?\d+\s*$/;
const DECIMAL = /^\s*[+-]?(\d[\d,]*(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const BOOLEAN = /^\s*(true|false)\s*$/i;

export function isNullable(schema: Schema): boolean {
  if (schema.isNullable !== undefined) return schema.isNullable;
  const { type, isEnum = false } = schema;
  return !(isEnum || type === 'integer' || type === 'number' || type === 'boolean');
}

/** What cannot be converted stays as it is, for the schema to reject. */
export function convert({ value }: Node, schema: Schema, roundsFractions: boolean): Scalar {
  if (value === null || value === undefined) return value;
  if (value === '' && takesEmptyAsNull(schema)) return null;
  switch (schema.type) {
    case 'integer':
      return toInteger(value, roundsFractions);
    case 'number':
      return toDecimal(value);
    case 'boolean':
      return toBoolean(value);
    case 'string':
      return schema.isEnum ? toEnum(String(value), schema) : String(value);
    default:
      return value;
  }
}

/** An empty text is null for every type that can be null, but for a text itself. */
function takesEmptyAsNull(schema: Schema): boolean {
  const { type, isEnum = false } = schema;
  if (type === 'object' || type === 'array') return isNullable(schema);
  return schema.isNullable === true && (type !== 'string' || isEnum);
}

function toInteger(value: Scalar, roundsFractions: boolean): Scalar {
  if (typeof value === 'number') return roundsFractions ? Math.round(value) : value;
  return typeof value === 'string' && INTEGER.test(value) ? Number(value) : value;
}

function toDecimal(value: Scalar): Scalar {
  return typeof value === 'string' && DECIMAL.test(value) ? Number(value.replaceAll(',', '')) : value;
}

function toBoolean(value: Scalar): Scalar {
  if (typeof value === 'number') return value !== 0;
  return typeof value === 'string' && BOOLEAN.test(value) ? /t/i.test(value) : value;
}

/** Of a number or a set of flags we need to know only that it is valid, so the first name stands for it. */
function toEnum(written: string, { enum: names = [], isFlags }: Schema): Scalar {
  // C# takes any number for an enum, also one that has no name.
  if (INTEGER.test(written)) return names[0];
  if (isFlags && combinesNames(written, names)) return names[0];
  return properName(written, names) ?? written;
}

const byLowerCase = memoizeWeak((names: readonly string[]) => new Map(names.map((name) => [name.toLowerCase(), name])));

function properName(written: string, names: readonly string[]): string | undefined {
  return byLowerCase(names).get(written.trim().toLowerCase());
}

/** Whether a text has several names of an enum with commas between them. Newtonsoft.Json merges their bits. */
export function combinesNames(written: string, names: readonly string[]): boolean {
  return written.includes(',') && written.split(',').every((part) => properName(part, names) !== undefined);
}
