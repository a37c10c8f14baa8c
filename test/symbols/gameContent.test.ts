import { describe, expect, test, vi } from 'vitest';
import { expectDiagnostics, Project, STARDEW } from '../support/fixture';
import { defines, uses, wrong } from '../support/idPatches';
import { packOfPatches } from '../support/packs';
import { addIdAssets } from './idAssets';

addIdAssets();

const CONTENT = `${STARDEW}/Content (unpacked)`;

/** All of it is invented. */
const GAME = `
  //- ${CONTENT}/Data/Objects.json
  { "12": { "DisplayName": "[LocalizedText Strings\\\\Objects:Pebble_Name]" },
    "Driftglass": { "DisplayName": "Drift glass" } }
  //- ${CONTENT}/Data/Objects.fr-FR.json
  { "Galet": {} }
  //- ${CONTENT}/Data/Characters.json
  { "Ottoline": {}, "Sunny": {} }
  //- ${CONTENT}/Data/CookingRecipes.json
  { "Kelp Stew": "" }
  //- ${CONTENT}/Data/mail.json
  { "ferryOpened": "Hello" }
  //- ${CONTENT}/Data/Events/Town.json
  { "4711/t 600 900": "", "ferryLeaves": "" }
  //- ${CONTENT}/Strings/Objects.json
  { "Pebble_Name": "Pebble" }
  //- ${CONTENT}/Strings/Objects.fr-FR.json
  { "Pebble_Name": "Galet" }
  //- ${CONTENT}/Maps/Harbour.tmx
  //- ${CONTENT}/Maps/Harbour.fr-FR.tmx`;

const patches = (...lines) => packOfPatches(lines.join('\n'));
const unmarked = (text) => text.replace(/⟦.*?\||⟧/g, '');

describe("the game's unpacked content", () => {
  const SLIPS = patches(
    uses('item', `(O)${wrong('13')}`, wrong('driftglass'), wrong('Driftglas_s')),
    uses('npc', wrong('Otoline')),
    uses('cooking', wrong('KelpStew')),
    uses('branch', wrong('ferryLeves')),
    uses('map', wrong('Harbuor')),
    uses('string', `Strings/Objects:${wrong('Peble_Name')}`),
  );

  test('shows slips in its ids', () => {
    expectDiagnostics(SLIPS, GAME);
  });

  test('is not guessed at where it is absent', () => {
    expectDiagnostics(unmarked(SLIPS));
  });

  test("lets its own ids pass, other mods', and flags that only its code knows", () => {
    const used = patches(
      uses('item', '(O)12', 'Driftglass', '(O)-5', '(O)3012', '(O)Tansy.Orchards_Driftglass', 'Starfruitcake'),
      uses('npc', 'Ottoline', 'Sonny', 'Marguerite'),
      uses('event', '4711', '4712'),
      uses('flag', 'ferryOpened', 'ferry_Opened'),
      uses('map', 'Harbour', 'Harbour2', 'Custom_Harbour'),
    );
    expectDiagnostics(used, GAME);
  });

  test('settles whether a bare name is its own', () => {
    const own = defines('cooking', '{{ModId}}_Kelp Stew', '{{ModId}}_Salad');
    expectDiagnostics(patches(own, uses('cooking', 'Kelp Stew', wrong('Salad'))), GAME);
  });

  test.each([
    ['object', ['12', 'Driftglass']],
    ['event', ['4711']],
    ['branch', ['ferryLeaves']],
    ['map', ['Harbour']],
  ])('completes: %s', (what, labels) => {
    expect(new Project(patches(uses(what, '‸')), GAME).labels().sort()).toEqual(labels);
  });

  test("has hovers and definitions, and is not the user's to rename", () => {
    const project = new Project(patches(uses('item', '(O)1‸2')), GAME);
    expect(project.hover()).toContain('\n\nPebble\n\n');
    expect(project.definitions()).toEqual(['Objects.json:1']);
    expect(() => project.rename('Stone')).toThrow('built in');
  });

  test('is read only as far as it is needed', () => {
    const project = new Project(patches(uses('npc', 'Ottoline')), GAME);
    const read = vi.spyOn(project.disk, 'read');
    project.diagnostics('content.json');
    const ofGame = read.mock.calls.map(([path]) => project.name(path)).filter((name) => name.startsWith(STARDEW));
    expect(ofGame).toEqual([`${CONTENT}/Data/Characters.json`]);
  });
});
