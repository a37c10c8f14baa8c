// The fields that name one of a building's chests, by its exact id.
// Source: Stardew Valley, Building.cs, GetBuildingChest.

import type { BoundNode } from '../../../../schema/boundNode';
import { type Schema, text, type Verdict } from '../../../../schema/schema';
import { fieldOf, itemsOf, type Node, stringsIn } from '../../../../syntax/tree';
import type { Diagnostic } from '../../../../text/diagnostic';
import { nearest } from '../../../../text/nearest';
import { quoted } from '../../../../text/wording';
import { fileFormat } from '../../translation/langFile';

/** `ifUnknown` says what the game does if the building has no such chest. */
export function chestId(description: string, ifUnknown: Verdict): Schema {
  return text(`${description} The Id of one of the building's Chests.`, {
    rules: {
      complete: (value) => ({ start: 0, choices: chestIdsAround(value).map((id) => ({ label: id.text })) }),
      check: (value) => checkChestId(value, ifUnknown),
    },
  });
}

/** A field that names a chest is in an item of one of the building's lists, three levels below the building. */
const buildingOf = (value: BoundNode): BoundNode | undefined => value.parent?.parent?.parent;

function chestIdsAround(value: BoundNode): BoundNode[] {
  const chests = buildingOf(value)?.itemsIn('Chests') ?? [];
  return chests.map((chest) => chest.field('Id')).filter((id) => id !== undefined);
}

function checkChestId(value: BoundNode, [severity, effect]: Verdict): Diagnostic[] {
  // An edit of some fields requires none, and leaves the chests out of view.
  const isWholeBuilding = buildingOf(value)?.schema.required?.includes('Texture');
  if (!isWholeBuilding || value.hasToken) return [];

  const ids = chestIdsAround(value);
  const mayExist = ids.some((id) => id.hasToken || id.text === value.text);
  if (mayExist || isAddedElsewhere(value)) return [];

  const diagnostic = value.diagnostic(severity, `The building has no chest ${quoted(value.text)}, so ${effect}.`);
  const knownIds = ids.map((id) => id.text);
  return [value.suggest(diagnostic, nearest(value.text, knownIds, 2))];
}

/** Whether another patch of the pack may add a chest with this id. This is our own heuristic. */
function isAddedElsewhere({ text: id, origin: { owner } }: BoundNode): boolean {
  const sources = owner.layout.dataFiles.map((path) => owner.read(path)?.text ?? '');
  const sourcesWithChests = sources.filter((source) => /chests/i.test(source));
  const patches = sourcesWithChests.flatMap((source) => itemsOf(fieldOf(fileFormat.parse(source).root, 'Changes')));
  return patches.some((patch) => mayAddChest(patch, id));
}

function mayAddChest(patch: Node, id: string): boolean {
  const edit = fieldOf(patch, 'TargetField') ? patch : fieldOf(patch, 'Fields');
  const strings = Array.from(stringsIn(edit, { withNames: true }), ({ value }) => String(value));
  return strings.includes(id) && strings.some((string) => string.toLowerCase() === 'chests');
}
