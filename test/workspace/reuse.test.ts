import { afterEach, describe, expect, test, vi } from 'vitest';
import { CodeReader } from '../../server/src/csharp/codeReader';
import { Project } from '../support/fixture';
import { DEFAULT, EN, STARDEW_VALLEY, VINTAGE_STORY } from '../support/mods';

const TYPE = 'assets/grove/itemtypes/oar.json';

/** The names of the C# files whose references are worked out again after a change. */
function readAgainAfter(project, change) {
  const checkAll = () => [...project.mod.files.keys()].map((path) => project.diagnostics(project.name(path)));
  checkAll();
  const read = vi.spyOn(CodeReader.prototype, 'read');
  change(project);
  checkAll();
  return read.mock.calls.map(([file]) => project.name(file.path)).sort();
}

const typing = (name, before, after) => (project) => {
  expect(project.text(name)).toContain(before);
  project.workspace.setText(project.path(name), project.text(name).replace(before, after));
};

afterEach(() => vi.restoreAllMocks());

describe('the C# files that are read again after', () => {
  const grove = () =>
    new Project(
      VINTAGE_STORY,
      `
      //- ${EN}
      { "item-oar": "Oar", "row": "Row" }
      //- ${TYPE}
      { "code": "oar", "maxStackSize": 1 }
      //- Keys.cs
      class Keys { public const string Row = "grove:row"; int Speed() { return 1; } }
      //- Boat.cs
      class Boat { string Hint => Lang.Get(Keys.Row); }
      //- Dock.cs
      class Dock { string Sign => Lang.Get("grove:item-oar"); int Size() { return 1; } }
      `,
    );

  test.each([
    ['a keystroke in a data file', typing(TYPE, '1', '12'), []],
    ['a keystroke in a lang file', typing(EN, '"Row"', '"Rows"'), []],
    ['a keystroke in the manifest', typing('modinfo.json', '{', '{ '), []],
    ['a new data file', (project) => project.save('assets/grove/shapes/oar.json', '{}'), []],
    ['a new translation', (project) => project.save('assets/grove/lang/fr.json', '{}'), []],
    ['a new picture', (project) => project.save('assets/grove/textures/oar.png', ''), []],
    ['opening a file', typing('Dock.cs', '1', '1'), []],
    ['saving a file as it is', (project) => project.save('Dock.cs', project.text('Dock.cs')), []],
    ['a keystroke in a statement', typing('Dock.cs', '1', '12'), ['Dock.cs']],
    ['a keystroke in a constant', typing('Keys.cs', ':row', ':rows'), ['Boat.cs', 'Keys.cs']],
    ['a keystroke in the name of a class', typing('Dock.cs', 'Dock', 'Docks'), ['Boat.cs', 'Dock.cs', 'Keys.cs']],
  ])('%s', (_title, change, expected) => {
    expect(readAgainAfter(grove(), change)).toEqual(expected);
  });
});

test('a keystroke in a lang file reads only the C# again that uses the class generated from it', () => {
  const project = new Project(
    STARDEW_VALLEY,
    `
    //- ${DEFAULT}
    { "hello": "Hello" }
    //- Generated.cs
    class Generated { string Text => I18n.Hello(); }
    //- Plain.cs
    class Plain : Mod { string Text => Helper.Translation.Get("hello"); }
    `,
  );
  expect(readAgainAfter(project, typing(DEFAULT, 'hello', 'hullo'))).toEqual(['Generated.cs']);
});
