import { describe, expect, test } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { DE_DE, EN_US, TERRARIA } from '../support/mods';

const CODE = `
  //- Code.cs
  class OilLantern : ModItem {}
  class Wick : ModItem {}
  class Candelabra2 : ModItem {}
  class CandlestickB : ModItem {}
  class Chandelier : ModItem {}
  class Chandeliers : ModSystem {}
`;

const warnings = (entries, ...files) =>
  new Project(TERRARIA, CODE, `//- ${EN_US}\n${entries}`, ...files)
    .diagnostics(EN_US)
    .filter(({ severity }) => severity === 'warning');

describe('a text under a misspelt class name', () => {
  test.each([
    ['Items.OilLantarn.Tooltip: Burns', 'Items.OilLantern.Tooltip'],
    [
      'Items.OilLanter.DisplayName: Old Lamp\nItems.OilLantern.DisplayName: Oil Lantern',
      'Items.OilLantern.DisplayName',
    ],
    ['Items.wick.Tooltip: Burns', 'Items.Wick.Tooltip'],
  ])('is reported: %j', (entries, meant) => {
    expect(warnings(entries)).toMatchObject([{ code: 'orphan-translation', message: expect.stringContaining(meant) }]);
  });

  test.each([
    ['the class has a text of its own', 'Items.OilLantarn.Tooltip: Burns\nItems.OilLantern.DisplayName: Old Lamp'],
    ['the game wrote it', 'Items.OilLantarn.DisplayName: Oil Lantarn'],
    ['the game shows the same text anyway', 'Items.OilLantarn.DisplayName: Oil Lantern'],
    ['the name is short', 'Items.Pick.Tooltip: Digs'],
    ['it is of a numbered series', 'Items.Candelabra3.Tooltip: Burns\nItems.Candelabra.Tooltip: Burns'],
    ['it is of a lettered series', 'Items.CandlestickA.Tooltip: Burns'],
    ['the class is of another kind', 'NPCs.OilLantarn.DisplayName: Ghost'],
    ['a class has that name', 'Items.Chandeliers.Tooltip: Hang'],
  ])('is not reported if %s', (_, entries) => expect(warnings(entries)).toEqual([]));

  test.each(['Language.GetText("Mods.Lamps.Items.OilLantarn.Tooltip")', 'Library.Show("Items.OilLantarn.Tooltip")'])(
    'is not reported if code reads it: %s',
    (call) => {
      const reader = `//- Reader.cs\nclass Reader { object M() => ${call}; }`;
      expect(warnings('Items.OilLantarn.Tooltip: Burns', reader)).toEqual([]);
    },
  );

  test.each([
    ['Items.', 1],
    ['Items.OilLanta', 0],
  ])('beside a computed key that starts with %s gets %i warnings', (start, count) => {
    const reader = `//- Reader.cs\nclass Reader { object M(Item it) => Language.GetText("Mods.Lamps.${start}" + it.Name); }`;
    expect(warnings('Items.OilLantarn.Tooltip: Burns', reader)).toHaveLength(count);
  });

  test('is reported in English only', () => {
    expectDiagnostics(
      TERRARIA,
      CODE,
      `//- ${EN_US}\nItems.OilLantarn.Tooltip: ⟦warning orphan-translation|Burns⟧`,
      `//- ${DE_DE}\nItems.OilLantarn.Tooltip: Brennt`,
    );
  });
});
