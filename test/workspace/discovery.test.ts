import { describe, expect, test } from 'vitest';
import { ancestorsOf, normalizePath } from '../../server/src/text/paths';
import { Project } from '../support/fixture';
import { DE, EN, VINTAGE_STORY } from '../support/mods';

const modAt = (folder, id) =>
  `//- ${folder}/modinfo.json\n{ "Type": "Code", "ModID": "${id}" }\n//- ${folder}/assets/${id}/lang/en.json\n{}`;
const namesIn = (project) => project.workspace.mods.map(({ layout }) => layout.name);

test('finds several mods and skips build output, ignored and excluded folders', () => {
  const project = new Project(
    modAt('mods/a', 'a'),
    modAt('mods/b', 'b'),
    modAt('mods/a/bin/Debug/mod', 'built'),
    modAt('Releases/a', 'released'),
    modAt('scratch', 'ignored'),
    modAt('old/v1', 'excluded'),
    '//- All.sln\n\n//- .gitignore\nscratch/\n//- modlang.json\n{ "exclude": ["old\\\\v1"] }',
  );
  expect(namesIn(project)).toEqual(['a', 'b']);
  expect(namesIn(project.save('.gitignore', 'mods/b'))).toEqual(['a', 'ignored']);
});

describe('finds the whole mod from', () => {
  test.each(['Mod/src', 'Mod/src/Code.cs', 'Mod/resources/assets/a/lang', 'Mod/resources/assets/a/lang/en.json'])(
    '%s',
    (place) => {
      const project = new Project(
        modAt('Mod/resources', 'a'),
        modAt('Other', 'b'),
        '//- Mod/Mod.csproj\n\n//- Mod/src/Code.cs\nLang.Get("a:no");',
      );
      project.workspace.setRoots([project.path(place)]);
      expect(namesIn(project)).toEqual(['a']);
      expect(project.codes('Mod/src/Code.cs')).toEqual(['warning undefined-key']);
    },
  );
});

test("the code beside `resources` is that mod's, though another mod lies there too", () => {
  const project = new Project(modAt('resources', 'a'), modAt('example', 'b'), '//- src/A.cs\nLang.Get("a:no");');
  expect(project.modOf('src/A.cs').layout.name).toBe('a');
});

test('an ignored folder is read when it is the one that was opened', () => {
  const project = new Project(modAt('scratch/a', 'a'), '//- .git/HEAD\n\n//- .gitignore\nscratch/');
  project.workspace.setRoots([project.path('scratch/a')]);
  expect(namesIn(project)).toEqual(['a']);
});

test("a mod without a manifest is known by its project, and other programs' folders are not mods", () => {
  const lang = `//- ${EN}\n{}`;
  expect(namesIn(new Project(lang, '//- Grove.csproj\n<Reference Include="VintagestoryAPI" />'))).toEqual(['grove']);
  expect(namesIn(new Project(lang, '//- package.json\n{}'))).toEqual([]);
  expect(namesIn(new Project('//- modinfo.json\n{ "ModID": "another-game" }'))).toEqual([]);
});

describe('changes', () => {
  const start = () =>
    new Project(VINTAGE_STORY, `//- ${EN}\n{ "a": "A" }\n//- ${DE}\n{ "a": "A" }\n//- Code.cs\nLang.Get("grove:b");`);

  test('unsaved text counts until the file is closed', () => {
    const project = start();
    project.workspace.setText(project.path(EN), '{ "b": "B" }');
    expect(project.codes('Code.cs')).toEqual([]);
    project.workspace.close(project.path(EN));
    expect(project.codes('Code.cs')).toEqual(['warning undefined-key']);
  });

  test('only the file that changed is read again', () => {
    const project = start();
    project.codes('Code.cs');
    const german = project.langFile(DE);
    project.disk.reads = [];
    project.save('assets/grove/lang/more/en.json', '{ "b": "B" }');
    expect(project.codes('Code.cs')).toEqual([]);
    expect(project.disk.reads.map(project.name)).toEqual(['assets/grove/lang/more/en.json']);
    expect(project.langFile(DE)).toBe(german);
  });

  test('a renamed folder is followed from events for the folder alone', () => {
    const project = start();
    expect(project.mod.locales).toEqual(['en', 'de']);
    project.disk.write(project.path('assets/wood/lang/fr.json'), '{}');
    project.remove('assets/grove');
    project.workspace.changedOnDisk(project.path('assets/wood'));
    expect(project.mod.locales).toEqual(['fr']);
  });
});

test('Windows paths have one spelling', () => {
  expect(normalizePath('C:\\My Mods\\[a]\\')).toBe('c:/My Mods/[a]');
  expect(ancestorsOf(normalizePath('C:\\a\\b'))).toEqual(['c:/a', 'c:/']);
  expect(ancestorsOf(normalizePath('\\\\server\\share\\a'))).toEqual(['//server/share']);
});
