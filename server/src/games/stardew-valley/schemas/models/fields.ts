// The kinds of field that the game's data has in many places. An entry with a value that cannot be converted to its
// field's type is skipped. Source: Content Patcher, EditDataPatch.cs, ApplyRecords.

import { integer, map, model, type Schema, text } from '../../../../schema/schema';

/** The game's model asks for the `required` fields, but an entry without them still loads. */
export const entry = (properties: Record<string, Schema>, required: readonly string[] = [], more?: Schema): Schema =>
  model(properties, {
    required,
    verdicts: { required: ['info', 'The game expects a value, and gets nothing or 0.'] },
    ...more,
  });

export const ID = text('A name that no other item of this list has.');

export const shownText = (description: string): Schema =>
  text(`${description} May hold tokens such as [LocalizedText …].`);

export const condition = (description: string): Schema => text(`A game state query: ${description}`);

export const itemId = (description: string): Schema => text(`${description} An item id such as (O)388, never a query.`);

export const textMap = (description: string): Schema => map(description, { type: 'string' });

export const CUSTOM_FIELDS = textMap('Data for mods. The game does not read it.');

/** A number that the game divides by. */
export const divisor = (description: string, usual: number): Schema =>
  integer(description, usual, {
    not: { const: 0 },
    verdicts: { not: ['error', 'The game divides by this number, so 0 makes it throw an exception.'] },
  });

const CORNER = { X: integer('From the left.', 0), Y: integer('From the top.', 0) };

/** A C# struct, which is written as an object and cannot be null. */
function struct(description: string, properties: Record<string, Schema>): Schema {
  const exampleFields = Object.keys(properties).map((name) => `"${name}": 1`);
  const message = `Write this as { ${exampleFields.join(', ')} }, or Content Patcher skips the entry.`;
  return model(properties, { description, isNullable: false, verdicts: { type: ['error', message] } });
}

export const point = (description: string): Schema => struct(description, CORNER);

export const rectangle = (description: string): Schema =>
  struct(description, { ...CORNER, Width: integer('The width.', 0), Height: integer('The height.', 0) });

const COORDINATE = '\\s*[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?\\s*';

/** A Vector2. It is not known whether the game's own build of MonoGame takes one as an object, so we allow that. */
export const vector = (description: string): Schema => ({
  type: ['string', 'object'],
  description: `${description} Written as "x, y".`,
  isNullable: false,
  examples: ['0, 0'],
  pattern: `^${COORDINATE},${COORDINATE}(,|$)`,
  verdicts: {
    pattern: [
      'error',
      'Write two numbers with a comma between them, such as "4, -2.5", or Content Patcher skips the entry.',
    ],
  },
});
