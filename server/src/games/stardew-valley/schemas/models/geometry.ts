// MonoGame's structs. EditData converts them with Newtonsoft.Json alone, while a file that a Load brings in goes through
// SMAPI's converters, which take a text too.
// Source: Content Patcher, EditDataPatch.cs, ApplyRecords, and SMAPI, PointConverter.cs and RectangleConverter.cs.

import { integer, model, type Schema } from '../../../../schema/schema';
import type { Fields } from './fields';

const CORNER = { X: integer('From the left.', 0), Y: integer('From the top.', 0) };
const AREA = { ...CORNER, Width: integer('The width.', 0), Height: integer('The height.', 0) };

const POINT = struct(CORNER, '{ "X": 1, "Y": 1 }');
const RECTANGLE = struct(AREA, '{ "X": 1, "Y": 1, "Width": 1, "Height": 1 }');

function struct(properties: Fields, example: string): Schema {
  const message = `Write this as ${example}, or Content Patcher skips the entry.`;
  return model(properties, { isNullable: false, hasTextForm: true, verdicts: { type: ['error', message] } });
}

export const point = (description: string): Schema => ({ ...POINT, description });

export const rectangle = (description: string): Schema => ({ ...RECTANGLE, description });

const COORDINATE = String.raw`\s*[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?\s*`;
const VECTOR_ADVICE =
  'Write two numbers with a comma between them, such as "4, -2.5", or Content Patcher skips the entry.';

/** A Vector2. It is not known whether the game's own build of MonoGame takes one as an object, so we allow that. */
export function vector(description: string): Schema {
  return {
    type: ['string', 'object'],
    description: `${description} Written as "x, y".`,
    isNullable: false,
    examples: ['0, 0'],
    pattern: `^${COORDINATE},${COORDINATE}(,|$)`,
    verdicts: { pattern: ['error', VECTOR_ADVICE] },
  };
}
