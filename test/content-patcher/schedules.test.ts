import { describe, it } from 'vitest';
import { expectDiagnostics } from '../support/fixture';
import { packOfPatches } from '../support/packs';

const NEW_VILLAGER = `
  { "Action": "EditData", "Target": "Data/Characters", "Entries": { "Wren": { "DisplayName": "Wren" } } },
  { "Action": "Load", "Target": "Characters/schedules/Wren", "FromFile": "schedule.json" },
  { "Action": "EditData", "Target": "Characters/schedules/Wren", "Entries": { "winter": "900 Town 5 6" } }`;

const checkMonday = (monday: string) =>
  expectDiagnostics(
    `${packOfPatches(NEW_VILLAGER)}\n//- schedule.json\n{ "spring": "900 Town 3 4", "Mon": "${monday}" }`,
  );

describe('a jump in a schedule', () => {
  it.each(['GOTO ⟦warning undefined-name|summer⟧', 'MAIL ccVault/GOTO spring/GOTO ⟦warning undefined-name|market⟧'])(
    "is reported if the pack's own villager has no such entry: %s",
    checkMonday,
  );

  it.each(['GOTO Spring', 'GOTO winter', 'GOTO season', 'MAIL ccVault/GOTO NO_SCHEDULE/GOTO spring'])(
    'passes if the game can follow it: %s',
    checkMonday,
  );

  it("may lead to an entry of the game's", () => {
    expectDiagnostics(
      packOfPatches(
        '{ "Action": "EditData", "Target": "Characters/schedules/Sam", "Entries": { "Mon": "GOTO fall" } }',
      ),
    );
  });
});
