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
