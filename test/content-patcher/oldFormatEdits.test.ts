import { describe, it } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { packOfPatches } from '../support/packs';

describe('a pack of Format 1.x', () => {
  it('is told that the old form of an asset is no list either', () => {
    const patch = `{ "Action": "EditData", "Target": "Data/ObjectInformation",
      ⟦warning patch|"MoveEntries"⟧: [{ "Id": "16", "ToPosition": "Top" }] }`;
    expectDiagnostics(packOfPatches(patch, { format: '1.30.0' }));
  });

  it("does not have its texts judged by today's layout", () => {
    const patch = `{ "Action": "EditData", "Target": "Data/Boots",
      "Entries": { "900": "Waders/{{i18n:a}}/50/1/1/0/Waders" } }`;
    const texts = '//- i18n/default.json\n{ "a": "Dry/warm" }';
    expectDiagnostics(`${packOfPatches(patch, { format: '1.30.0' })}\n${texts}`);
  });
});
