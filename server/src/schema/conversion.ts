import type { Node } from '../syntax/tree';
import type { Schema } from './schema';

const INTEGER = /^\s*[+-]?\d+\s*$/;
const DECIMAL = /^\s*[+-]?(\d[\d,]*(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export const isNullable = ({ type, isEnum = false, isNullable: declared }: Schema): boolean =>
  declared ?? !(isEnum || type === 'integer' || type === 'number' || type === 'boolean');

/** A scalar as Newtonsoft.Json converts it. What it cannot convert stays as it is, for the schema to reject. */
export function convert({ value }: Node, schema: Schema, roundsFractions: boolean): Node['value'] {
  if (value === null || value === undefined) return value;
  const written = String(value);
  if (written === '' && schema.type !== 'string' && schema.isNullable) return null;
  switch (schema.type) {
    case 'integer':
      if (typeof value === 'number') return roundsFractions ? Math.round(value) : value;
      return INTEGER.test(written) ? Number(written) : value;
    case 'number':
      return DECIMAL.test(written) ? Number(written.replaceAll(',', '')) : value;
    case 'boolean':
      if (typeof value === 'number') return value !== 0;
      return /^\s*(true|false)\s*$/i.test(written) ? /t/i.test(written) : value;
    case 'string':
      return schema.isEnum ? memberOfEnum(written, schema.enum ?? []) : written;
    default:
      return value;
  }
}

/** C# takes any number for an enum, also one that has no name. */
const memberOfEnum = (written: string, names: readonly string[]): string | undefined =>
  INTEGER.test(written) ? names[0] : (names.find((it) => it.toLowerCase() === written.trim().toLowerCase()) ?? written);
