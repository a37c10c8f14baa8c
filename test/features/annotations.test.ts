import { expect, test } from 'vitest';
import { hintsIn } from '../../server/src/features/translation/inlayHints';
import { lensOf } from '../../server/src/features/translation/lenses';
import { usesAt } from '../../server/src/features/references';
import { search } from '../../server/src/features/translation/search';
import { applyEdits, insertAt } from '../../server/src/text/edit';
import { Project } from '../support/fixture';
import { DE_DE, EN_US, TERRARIA } from '../support/mods';

const MOD = `
  //- ${EN_US}
  Box: {
    Name: Crate
    Tip: A {$Name}
  }
  //- ${DE_DE}
  Box.Name: Kiste
  //- Code.cs
  Language.GetText("Mods.Lamps.Box.Name");
  Language.GetText("Mods.Lamps.Box.Tip");
`;
const [ENGLISH, GERMAN] = [EN_US, DE_DE].map((path) => path.split('/')[1]);

test.each([
  ['Box.Name")', 'Box.Na‸me")', true, ['Code.cs:1', `${GERMAN}:1`, `${ENGLISH}:2`, `${ENGLISH}:3`]],
  ['Tip:', 'Ti‸p:', false, ['Code.cs:2']],
  ['Box: {', 'Bo‸x: {', false, ['Code.cs:1', 'Code.cs:2', `${ENGLISH}:3`]],
])('references from %s', (plain, marked, withEntries, places) => {
  const project = new Project(TERRARIA, MOD.replace(plain, marked));
  expect(usesAt(project.mod, project.cursor.path, project.cursor.start, withEntries).map(project.lineOf)).toEqual(
    places,
  );
});

test('search finds keys by their letters and texts in any locale', () => {
  const { mod } = new Project(TERRARIA, MOD);
  const found = (query) => search([mod], query).map(({ entry }) => `${entry.locale} ${entry.key}`);
  expect([found('bxtip'), found('KIST')]).toEqual([['en-US Mods.Lamps.Box.Tip'], ['de-DE Mods.Lamps.Box.Name']]);
});

test('hints show the preview language, and say where it falls back', () => {
  const project = new Project(TERRARIA, MOD);
  const file = project.mod.read(project.path('Code.cs'));
  const hints = hintsIn(project.mod, file, { start: 0, end: file.text.length }, 'de');
  expect(
    applyEdits(
      file.text,
      hints.map(({ offset, label }) => insertAt(offset, `‹${label}›`)),
    ),
  ).toMatch(/Name"‹Kiste›[^]*Tip"‹de-DE\? A Kiste›/);
});

test('a lens counts uses and names the locales that lack the key', () => {
  const { mod } = new Project(TERRARIA, MOD);
  expect(mod.catalog.entriesOf('en-US').map((entry) => lensOf(mod, entry).title)).toEqual([
    '2 references',
    '1 reference · untranslated in de-DE',
  ]);
});
