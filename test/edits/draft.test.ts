import { expect, test } from 'vitest';
import { Draft } from '../../server/src/edits/draft';
import { editFile, insertAt } from '../../server/src/text/edit';
import { Project } from '../support/fixture';
import { DE, EN, VINTAGE_STORY } from '../support/mods';

const FILES = `
  //- ${EN}
  { "oak": "Oak" }
  //- ${DE}
  { "oak": "Eiche" }
`;

test('a deleted file is gone from the draft only, whatever was done to it before', () => {
  const { mod, path } = new Project(VINTAGE_STORY, FILES);
  const deletion = { kind: 'delete', path: path(DE) } as const;
  const draft = Draft.of(mod, [editFile(path(DE), [insertAt(0, ' ')]), deletion]);
  expect([draft.mod.locales, draft.mod.read(path(DE)), mod.locales]).toEqual([['en'], undefined, ['en', 'de']]);
  expect(draft.changes()).toEqual([deletion]);
});

test('the flat file takes the place of a deleted source', () => {
  const { mod, path } = new Project(VINTAGE_STORY, FILES, '//- lang-src/grove/de.json\n{ "oak": "Baum" }');
  const textIn = ({ catalog }) => catalog.exact('grove:oak', 'de')?.value;
  const draft = Draft.of(mod, [{ kind: 'delete', path: path('lang-src/grove/de.json') }]);
  expect([textIn(mod), textIn(draft.mod)]).toEqual(['Baum', 'Eiche']);
});

test('a file that is not valid UTF-8 is not rewritten', () => {
  const project = new Project(VINTAGE_STORY, FILES).save(DE, Buffer.from('{ "oak": "Größe" }', 'latin1'));
  const draft = new Draft(project.mod);
  expect(() => draft.edit(project.path(DE), [insertAt(0, ' ')])).toThrow('de.json is not valid UTF-8');
  expect(draft.changes()).toEqual([]);
});

test('edits build on each other, are read back, and leave the mod itself alone', () => {
  const project = new Project(VINTAGE_STORY, FILES);
  const draft = new Draft(project.mod);
  const textIn = ({ catalog }) => catalog.exact('grove:oak', 'de').value;
  expect(textIn(draft.mod)).toBe('Eiche');
  draft.edit(project.path(DE), [insertAt(10, 'Rot-')]);
  draft.edit(project.path(DE), [insertAt(14, 'Stiel-')]);
  expect([textIn(draft.mod), textIn(project.mod)]).toEqual(['Rot-Stiel-Eiche', 'Eiche']);
  expect(project.apply(draft.changes()).text(DE)).toBe('{ "oak": "Rot-Stiel-Eiche" }\n');
});

test('edits that come to nothing are no change', () => {
  const { mod, path } = new Project(VINTAGE_STORY, FILES);
  const draft = new Draft(mod);
  draft.edit(path(DE), [insertAt(0, ' ')]);
  draft.edit(path(DE), [{ start: 0, end: 1, text: '' }]);
  draft.edit(path('none.json'), [insertAt(0, ' ')]);
  draft.delete(path('none.json'));
  expect(draft.changes()).toEqual([]);
});

test('a new lang file is read back and created, but never over one that exists', () => {
  const { mod, path } = new Project(VINTAGE_STORY, FILES);
  const draft = new Draft(mod);
  const german = mod.layout.langFiles.find(({ locale }) => locale === 'de');
  const french = { ...german, locale: 'fr', path: path(DE.replace('de.', 'fr.')) };
  expect(() => draft.addLangFile(german, '{}')).toThrow('de.json exists already');
  expect(() => draft.open(french.path)).toThrow('fr.json is not a lang file');

  draft.addLangFile(french, '{ "oak": "Chêne" }');
  expect(draft.mod.locales).toEqual(['en', 'de', 'fr']);
  expect(draft.changes()).toEqual([{ kind: 'create', path: french.path, text: '{ "oak": "Chêne" }' }]);
  draft.delete(french.path);
  expect(draft.changes()).toEqual([]);
});

test('a file that is deleted and made again is only edited', () => {
  const project = new Project(VINTAGE_STORY, FILES);
  const draft = new Draft(project.mod);
  draft.delete(project.path(DE));
  draft.addLangFile(
    project.mod.layout.langFiles.find(({ locale }) => locale === 'de'),
    '{}',
  );
  expect(project.apply(draft.changes()).text(DE)).toBe('{}');
});

test("a neighbour's edits are read back too", () => {
  const inFolder = (name) => (VINTAGE_STORY + FILES).replaceAll('//- ', `//- ${name}/`).replace(/grove/gi, name);
  const project = new Project(inFolder('ash'), inFolder('elm'));
  const draft = new Draft(project.modOf('ash/assets/ash/lang/en.json'));
  draft.edit(project.path('elm/assets/elm/lang/de.json'), [insertAt(10, 'Rot-')]);
  const textsOf = ({ langFiles }) => langFiles.map(({ entries }) => entries[0].value).sort();
  expect(draft.mod.otherVisibleMods().map(textsOf)).toEqual([['Oak', 'Rot-Eiche']]);
});

test('a draft of some changes holds their edits, and deletes only what they delete', () => {
  const { mod, path } = new Project(VINTAGE_STORY, FILES);
  for (const [edited, deleted] of [
    [EN, DE],
    [DE, EN],
  ]) {
    const changes = [editFile(path(edited), [insertAt(0, ' ')]), { kind: 'delete', path: path(deleted) } as const];
    const draft = Draft.of(mod, changes);
    expect(draft.changes()).toEqual(changes);
    expect(draft.mod.layout.langFiles.map((role) => role.path)).toEqual([path(edited)]);
  }
  const manifest = { kind: 'delete', path: path('modinfo.json') } as const;
  expect(Draft.of(mod, [manifest]).changes()).toEqual([manifest]);
});
