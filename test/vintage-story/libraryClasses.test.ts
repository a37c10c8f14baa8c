import { describe, expect, test } from 'vitest';
import { Project } from '../support/fixture';
import { EN, VINTAGE_STORY } from '../support/mods';

const FIG = 'assets/grove/itemtypes/fig.json';
const CLASS = 'class: "fruitlib:Fruit"';
const NAMED = '"item-plum-dry": "Prune", "item-plum-wet": "Plum"';
const states = (...names) => `variantgroups: [{ code: "state", states: ${JSON.stringify(names)} }]`;

function isReported({ plum = CLASS, fig = plum, entries = NAMED, source = '' }) {
  const project = new Project(
    VINTAGE_STORY,
    `//- ${EN}\n{ ${entries} }`,
    `//- assets/grove/itemtypes/plum.json\n{ code: "plum", ${states('dry', 'wet')}, ${plum} }`,
    `//- ${FIG}\n{ code: "fig", creativeinventory: { general: ["*"] }, ${fig} }`,
    `//- Code.cs\n${source}`,
  );
  return project.diagnostics(FIG).some(({ code }) => code === 'undefined-key');
}

describe('a missing name under the class of a library', () => {
  test.each([
    ['its other variants have keys', {}],
    ['the same holds for a behavior', { plum: 'behaviors: [{ name: "FruitLib.Ripens", properties: { days: 2 } }]' }],
  ])('is reported if %s', (_, parts) => expect(isReported(parts)).toBe(true));

  test.each([
    ['the others have another class', { plum: 'class: "fruitlib:Stone"', fig: CLASS }],
    ['the others are disabled', { plum: `${CLASS}, enabled: false`, fig: CLASS }],
    ['the others have a wildcard', { entries: '"item-plum-*": "Plum"' }],
    ['as many have no key', { fig: `${CLASS}, ${states('dry', 'wet')}` }],
    ['the class may be one of the game', { plum: 'class: "ItemOre"' }],
    ['another behavior is unknown', { fig: `${CLASS}, behaviors: [{ name: "fruitlib:Label" }]` }],
    ['a longer key exists', { entries: `${NAMED}, "item-fig-ripe": "Ripe fig"` }],
    ['an attribute may name it', { fig: `${CLASS}, attributes: { looks: [{ displayName: "Fig" }] }` }],
    ['it has creative stacks', { fig: `${CLASS}, creativeinventoryStacks: [{ stacks: [{ code: "fig" }] }]` }],
    [
      'a property may name it',
      {
        plum: 'behaviors: [{ name: "fruitlib:Looks" }]',
        fig: 'behaviors: [{ name: "fruitlib:Looks", properties: { name: ["Fig"] } }]',
      },
    ],
    [
      'the class is at hand and renames',
      { source: 'class Fruit : Item { public override string GetHeldItemName(ItemStack s) => "Fruit"; }' },
    ],
  ])('is not reported if %s', (_, parts) => expect(isReported(parts)).toBe(false));
});
