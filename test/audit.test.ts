import { expect, test } from 'vitest';
import { typoTable } from '../scripts/audit/tables';
import { tryTypos } from '../scripts/audit/typos';
import { Project, ROOT } from './support/fixture';
import { EN, VINTAGE_STORY } from './support/mods';

const typosIn = (project, sample = Infinity, seed = '1') => tryTypos(project.workspace, ROOT, { sample, seed });
const outcomesIn = (project) => typosIn(project).map(({ text, group, outcome }) => `${text} ${group} ${outcome}`);

const grove = () =>
  new Project(
    VINTAGE_STORY,
    `
    //- ${EN}
    { "shown": "A", "asked": "B", "sent": "C", "fig-*": "D", "game:word": "E" }
    //- Code.cs
    class A { void M() {
      Lang.Get("grove:shown");
      Lang.GetIfExists("grove:asked");
      Elsewhere.Send("grove:sent", "word", "grove:shown"); // "grove:sent"
      Lang.GetMatching("grove:fig-ripe");
      Lang.Get("grove:wrong-already");
    } }`,
  );

test('typos go into references and into literals that Modlang does not know for one', () => {
  const project = grove();
  expect(outcomesIn(project)).toEqual([
    'grove:shown resolved warned',
    'grove:asked resolved optional',
    'grove:sent literal warned',
    'grove:shown literal missed',
    'grove:fig-ripe resolved harmless',
  ]);
  expect(typoTable(typosIn(project))).toContain('| All | 3 | 66.7% | 2 | 0 | 0 | 1 | 1 | 1 |');
  expect(project.workspace.read(project.path('Code.cs')).text).toBe(project.text('Code.cs'));
});

test('a note counts where the game registers the key', () => {
  const project = new Project(`
    //- build.txt
    displayName = Lamps
    //- Localization/en-US_Mods.Lamps.hjson
    On: On
    //- Lamp.cs
    namespace Lamps;
    class Lamp { void M() { Language.GetOrRegister("Mods.Lamps.On"); } }`);
  expect(outcomesIn(project)).toEqual(['Mods.Lamps.On resolved registered']);
});

test('the seed decides the sample', () => {
  const drawn = (seed) => typosIn(grove(), 2, seed).map(({ text }) => text);
  expect(drawn('1')).toHaveLength(2);
  expect(drawn('1')).toEqual(drawn('1'));
  expect(new Set(['1', '2', '3', '4'].map((seed) => drawn(seed).join())).size).toBeGreaterThan(1);
});
