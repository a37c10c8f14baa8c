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

test('a file that git ignores is news to the type that reads it', () => {
  const [type, woods] = ['assets/grove/blocktypes/plank.json', 'assets/game/worldproperties/woods.json'];
  const project = new Project(
    VINTAGE_STORY,
    `
    //- .gitignore
    woods.json
    //- ${EN}
    { "block-plank-oak": "Oak plank" }
    //- ${woods}
    { "code": "wood", "variants": [{ "code": "oak" }] }
    //- ${type}
    { "code": "plank", "variantgroups": [{ "loadFromProperties": "woods" }], "creativeinventory": { "general": ["*"] } }
    `,
  );
  expect(project.codes(type)).toEqual([]);
  project.save(woods, '{ "code": "wood", "variants": [{ "code": "oak" }, { "code": "ash" }] }');
  expect(project.codes(type)).toEqual(['warning undefined-key']);
});

test("a folder's new .gitignore counts although the watcher names only the folder", () => {
  const project = new Project(VINTAGE_STORY, '//- src/Old.cs\nclass Old { }');
  expect(project.modOf('src/Old.cs')).toBeDefined();
  project.disk.write(project.path('src/.gitignore'), 'Old.cs');
  project.workspace.changedOnDisk(project.path('src'));
  expect(project.modOf('src/Old.cs')).toBeUndefined();
});

test('a letter that ends an escape gives the syntax error that it causes', () => {
  const flat = (escape) => `{\n  "link": "see \\${escape}"//host",\n  "next": "Next"\n}`;
  const project = new Project(VINTAGE_STORY).save(EN, flat(''));
  expect(project.codes(EN)).toEqual([]);
  project.workspace.setText(project.path(EN), flat('n'));
  expect(project.codes(EN)).toEqual(['error syntax']);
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
