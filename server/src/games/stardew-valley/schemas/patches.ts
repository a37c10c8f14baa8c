// How a patch of Content Patcher reaches into the game's data.

import { type Format, listOf } from '../../../schema/formats';
import { map, type Schema, text } from '../../../schema/schema';
import { memberSchema, type Origin, BoundNode } from '../../../schema/boundNode';
import { fieldOf, itemsOf, type Node, stringOf } from '../../../syntax/tree';
import { CONVERTED_ASSETS } from '../contentPatcher/oldFormat';
import { asksForFile } from '../contentPatcher/tokenSites';
import { isContent, referToFile } from '../symbols/packFile';
import { audioCue } from './audio';
import { building } from './buildings';
import { ASSETS_WITH_ITEMS } from './spawning';
import { tool } from './tools';

export const PATCH_READER = { rejection: 'Content Patcher skips this entry.', token: /\{\{/, roundsFractions: true };

const ASSETS = new Map(
  Object.entries({
    'Data/Buildings': map('', building),
    'Data/Tools': map('', tool),
    'Data/AudioChanges': map('', audioCue),
    ...ASSETS_WITH_ITEMS,
  }).map(([name, schema]) => [name.toLowerCase(), schema]),
);

const fileOfPatch: Format = (path, out, { node }) => {
  const isOptional = asksForFile(node.parent?.parent);
  referToFile(path, out, { effect: 'this patch is not applied', isOptional, suits: isContent });
};

const FROM_FILE = text("The file to use, from the pack's own folder.", { format: listOf(',', fileOfPatch) });

export function valuesOfPatch(patch: Node, origin: Origin, isOldFormat: boolean): BoundNode[] {
  const valueIn = (name: string, schema: Schema): BoundNode[] => {
    const node = fieldOf(patch, name);
    return node ? [new BoundNode(node, schema, origin, `"${name}"`)] : [];
  };
  const edits = editedBy(patch, isOldFormat).flatMap((data) => [
    ...valueIn('Entries', entriesOf(data)),
    ...valueIn('Fields', fieldsOf(data)),
  ]);
  return [...valueIn('FromFile', FROM_FILE), ...edits];
}

function editedBy(patch: Node, isOldFormat: boolean): Schema[] {
  if (stringOf(fieldOf(patch, 'Action'))?.trim().toLowerCase() !== 'editdata') return [];
  const steps = itemsOf(fieldOf(patch, 'TargetField')).map(({ value }) => String(value));
  const targets = (stringOf(fieldOf(patch, 'Target')) ?? '').split(',').map((it) =>
    it
      .trim()
      .toLowerCase()
      .replace(/[\\/]+/g, '/'),
  );
  const stepInto = (schema: Schema | undefined, step: string): Schema | undefined =>
    schema && (schema.items ?? memberSchema(schema, step)?.[1]);
  const current = isOldFormat ? targets.filter((target) => !CONVERTED_ASSETS.includes(target)) : targets;
  return current.flatMap((target) => steps.reduce(stepInto, ASSETS.get(target)) ?? []);
}

/** An object that names members of `data`: the keys of a map, the ids of a list's items, or the fields of a model. */
function editing(data: Schema, change: (member: Schema) => Schema): Schema {
  const { items, properties, additionalProperties: others = items } = data;
  if (!properties) return typeof others === 'object' ? map('', change(others)) : {};
  const changed = Object.entries(properties).map(([name, member]) => [name, change(member)] as const);
  return { type: 'object', properties: Object.fromEntries(changed), additionalProperties: others };
}

/** Each entry is a whole value, or null to delete one. Content Patcher complains about a field that does not exist. */
function entriesOf(data: Schema): Schema {
  const schema = editing(data, (member) => ({ ...member, isNullable: true }));
  return { ...schema, additionalProperties: schema.additionalProperties ?? false };
}

const fieldsOf = (data: Schema): Schema => editing(data, (member) => editing(member, (field) => field));
