import { describe, expect, test } from 'vitest';
import { addLanguage, setText } from '../../server/src/edits/translation/locales';
import { progressOf } from '../../server/src/features/translation/progress';
import { columnOf } from '../../server/src/features/translation/table';
import { tasksIn } from '../../server/src/features/translation/tasks';
import { Project } from '../support/fixture';
import { Folder } from '../support/folder';
import { DE, DE_DE, DEFAULT, EN, EN_US, FR, STARDEW_VALLEY, TERRARIA, VINTAGE_STORY } from '../support/mods';

const asJson = (title) => `{\n  "title": "${title}",\n  "tea": "Tea"\n}\n`;
const asHjson = (title) => `title: ${title}\ntea: Tea\n`;

describe.each([
  ['Vintage Story', VINTAGE_STORY, EN, DE, 'de', 'grove:title', asJson],
  ['Stardew Valley', STARDEW_VALLEY, DEFAULT, FR, 'fr', 'title', asJson],
  ['Terraria', TERRARIA, EN_US, DE_DE, 'de-DE', 'Mods.Lamps.title', asHjson],
])('a marked line of %s', (_, fixture, english, translation, locale, key, write) => {
  function added() {
    const project = new Project(fixture).save(english, write('Player'));
    return project.apply(addLanguage(project.mod, locale));
  }
  const changed = () => added().save(english, write('Farmer'));

  test('stays to do after the English text changes', () => {
    const { mod } = changed();
    expect(columnOf(mod, locale, [])[0]).toMatchObject({ status: 'missing', isMarked: true });
    expect(tasksIn(mod, locale, [])[0]).toMatchObject({ status: 'missing', detail: 'Farmer' });
    expect(progressOf(mod, locale).missing).toHaveLength(2);
  });

  test('is done once a text is written, even the same', () => {
    const project = changed();
    project.apply(setText(project.mod, key, locale, 'Player'));
    expect(columnOf(project.mod, locale, [])[0]).toEqual({ status: 'done', text: 'Player' });
  });

  test('that was translated by hand is not called English, and a quick fix removes its mark', () => {
    const project = added();
    project.save(translation, project.text(translation).replace('Player', 'Spieler'));
    const { message } = project.diagnostics(translation).find(({ code }) => code === 'missing-translation');
    expect(message).toMatch(/lacks 1 key, .*tea.* has 1 text still marked TODO: .*title/);
    project.fix(translation, /Remove the TODO from 1 text/);
    expect(columnOf(project.mod, locale, []).map(({ status }) => status)).toEqual(['done', 'missing']);
  });
});

test('a marked line with an older English text stays to do in coverage, and through a sheet', () => {
  const folder = new Folder(STARDEW_VALLEY);
  const marked = '{\n  "title": "Player" // TODO: translate\n}\n';
  folder.write(DEFAULT, '{ "title": "Farmer" }');
  folder.write(FR, marked);
  expect(folder.json('coverage').coverage).toMatchObject([{ translated: 0, missing: ['title'] }]);
  folder.run('export', '--locale', 'fr', '--needs-work', '--out', 'fr.csv');
  expect(folder.text('fr.csv')).toMatch(/title,Farmer,Player,missing,Still marked TODO/);
  folder.run('import', 'fr.csv', '--locale', 'fr');
  expect(folder.text(FR)).toBe(marked);
});
