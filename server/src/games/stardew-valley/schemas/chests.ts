import { type Schema, text, type Verdict } from '../../../schema/schema';
import type { BoundNode } from '../../../schema/boundNode';
import { fieldOf, itemsOf, stringsIn } from '../../../syntax/tree';
import { nearest } from '../../../text/nearest';
import { quoted } from '../../../text/wording';
import { fileFormat } from '../translation/langFile';

/** From a field of an item of one of its lists. */
const buildingOf = (value: BoundNode): BoundNode | undefined => value.parent?.parent?.parent;

const idsIn = (building: BoundNode | undefined): BoundNode[] =>
  building?.itemsIn('Chests').flatMap((chest) => chest.field('Id') ?? []) ?? [];

/** Whether a patch of the pack that edits the chests of a building has this id. */
function isAddedElsewhere({ text: id, origin: { owner } }: BoundNode): boolean {
  const sources = owner.layout.dataFiles
    .flatMap((path) => owner.read(path)?.text ?? [])
    .filter((source) => /chests/i.test(source));
  return sources
    .flatMap((source) => itemsOf(fieldOf(fileFormat.parse(source).root, 'Changes')))
    .map((patch) => (fieldOf(patch, 'TargetField') ? patch : fieldOf(patch, 'Fields')))
    .map((edit) => Array.from(stringsIn(edit, { withNames: true }), ({ value }) => String(value)))
    .some((words) => words.includes(id) && words.some((word) => word.toLowerCase() === 'chests'));
}

export const chestId = (description: string, [severity, effect]: Verdict): Schema =>
  text(`${description} The Id of one of the building's Chests.`, {
    rules: {
      complete: (value) => ({ start: 0, choices: idsIn(buildingOf(value)).map((id) => ({ label: id.text })) }),
      *check(value) {
        const building = buildingOf(value);
        const ids = idsIn(building);
        // An edit of some fields requires none, and leaves the chests out of view.
        const isWhole = building?.schema.required?.includes('Texture');
        if (
          !isWhole ||
          value.hasToken ||
          ids.some((id) => id.hasToken || id.text === value.text) ||
          isAddedElsewhere(value)
        )
          return;
        const diagnostic = value.diagnostic(severity, `The building has no chest ${quoted(value.text)}, so ${effect}.`);
        yield value.suggest(
          diagnostic,
          nearest(
            value.text,
            ids.map((id) => id.text),
            2,
          ),
        );
      },
    },
  });
