import { describe, expect, test } from 'vitest';
import { Project } from '../support/fixture';
import { DE, DEFAULT, EN, STARDEW_VALLEY, VINTAGE_STORY } from '../support/mods';

test("an edit of one mod's texts is news to the mod that uses them", () => {
  const [type, texts] = ['grove/assets/grove/itemtypes/oar.json', 'names/assets/grove/lang/en.json'];
  const project = new Project(`
    //- grove/modinfo.json
    { "type": "content", "modid": "grove", "name": "Grove" }
    //- grove/${EN}
    { "item-fig": "Fig" }
    //- ${type}
    { "code": "oar", "creativeinventory": { "general": ["*"] } }
    //- names/modinfo.json
    { "type": "content", "modid": "names", "name": "Names" }
    //- ${texts}
    { "item-oar": "Oar" }
  `);
  expect(project.codes(type)).toEqual([]);
  project.workspace.setText(project.path(texts), '{ "other": "Other" }');
  expect(project.codes(type)).toEqual(['warning undefined-key']);
});

test('a new member of a class is news to the file that passes all of its members', () => {
  const project = new Project(
    STARDEW_VALLEY,
    `
    //- ${DEFAULT}
    { "sold": "{{name}} sold {{count}}" }
    //- Sale.cs
    class Sale { public string Name; }
    //- User.cs
    class User : Mod { string Text => Helper.Translation.Get("sold", new Sale()); }
    `,
  );
  expect(project.codes('User.cs')).toEqual(['warning placeholder-mismatch']);
  project.workspace.setText(project.path('Sale.cs'), 'class Sale { public string Name; public int Count; }\n');
  expect(project.codes('User.cs')).toEqual([]);
});

describe('a rescan', () => {
  const grove = () => new Project(VINTAGE_STORY, `//- ${EN}\n{ "oak": "Oak" }`);

  test('that finds nothing keeps what was worked out', () => {
    const project = grove();
    const { mod, workspace } = project;
    project.codes(EN);
    const { revision } = workspace;
    workspace.rescan();
    expect(project.mod).toBe(mod);
    expect(workspace.revision).toBe(revision);
  });

  test('finds a file that was looked for in vain', () => {
    const { workspace, disk, path } = grove();
    expect(workspace.read(path('notes.txt'))).toBeUndefined();
    disk.write(path('notes.txt'), 'new');
    workspace.rescan();
    expect(workspace.read(path('notes.txt')).text).toBe('new');
  });

  test('keeps an open file that is not on disk yet', () => {
    const project = grove();
    project.workspace.setText(project.path(DE), '{ "oak": "Eiche" }');
    project.workspace.rescan();
    expect(project.mod.locales).toEqual(['en', 'de']);
  });
});
