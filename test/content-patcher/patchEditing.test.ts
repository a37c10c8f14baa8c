import { describe, expect, test } from 'vitest';
import { outlineOf } from '../../server/src/features/outline';
import { PATCH_SNIPPETS } from '../../server/src/games/stardew-valley/schemas/pack/snippets';
import { Project } from '../support/fixture';
import { pack, packManifest, packOfPatches } from '../support/packs';

const inPatch = (fields) => new Project(packOfPatches(`{ ${fields} }`));
const EDIT = '{ "Action": "EditData", "Target": "Data/Mail", "Entries": { "a": "b" } }';

describe('completion', () => {
  test.each([
    ['Load', 'Target FromFile When LogName Update LocalTokens Priority TargetLocale'],
    ['Include', 'FromFile When LogName Update LocalTokens'],
    ['EditImage', 'Target FromFile FromArea ToArea PatchMode When LogName Update LocalTokens Priority TargetLocale'],
  ])('%s offers only its fields', (action, fields) => {
    expect(inPatch(`"Action": "${action}", ‸`).labels().join(' ')).toBe(fields);
  });

  test.each([
    ['"Action": "Edit‸"', 'EditData EditImage EditMap'],
    ['"Action": ‸', 'Load EditData EditImage EditMap Include'],
    ['"Action": "Load", "Priority": "‸"', 'Exclusive High Low Medium'],
    ['"Action": "EditMap", "Priority": "‸"', 'Default Early Late'],
    ['"Action": "EditImage", "PatchMode": "‸"', 'Mask Overlay Replace'],
    ['"Action": "Load", "Update": "OnDayStart, OnL‸"', 'OnLocationChange'],
    ['"Action": "EditImage", "ToArea": { "X": 1, ‸ }', 'Y Width Height'],
    ['"Action": "EditData", "TextOperations": [{ "Target": ["‸"] }]', 'Entries Fields'],
    ['"Action": "EditMap", "MapTiles": [{ "Layer": "B‸" }]', 'Back Buildings'],
  ])('%s', (fields, labels) => expect(inPatch(fields).labels().join(' ')).toBe(labels));

  test("a target is one of the game's data assets, or one that the pack loads", () => {
    const patches = '{ "Action": "Load", "Target": "Data/Shoals" }, { "Action": "EditData", "Target": "A, Data/Sho‸" }';
    expect(new Project(packOfPatches(patches)).labels()).toEqual(expect.arrayContaining(['Data/Shops', 'Data/Shoals']));
  });

  test('the name of a field that is bound to an asset too', () => {
    const project = inPatch('"Action": "EditData", "Target": "Data/Objects", "Fie‸lds": {}');
    expect(project.labels()).toContain('Entries');
    expect(project.hover()).toContain('Changes single fields');
  });

  test('the root of content.json, and of an included file', () => {
    const empty = new Project(`//- manifest.json\n${packManifest()}\n//- content.json\n{ ‸ }`);
    expect(empty.labels().join(' ')).toBe('Format Changes ConfigSchema DynamicTokens AliasTokenNames CustomLocations');
    const included = new Project(packOfPatches('{ "Action": "Include", "FromFile": "a.json" }'), '//- a.json\n{ ‸ }');
    expect(included.labels()).toEqual(['Changes']);
  });

  test("a setting's default", () => {
    const project = new Project(pack('"ConfigSchema": { "A": { "AllowValues": "red, deep blue", "Default": "‸" } }'));
    expect(project.labels()).toEqual(['deep blue', 'red']);
  });

  test('an image patch offers only images', () => {
    const project = new Project(packOfPatches('{ "Action": "EditImage", "FromFile": "‸" }'), '//- a.png\n//- b.tmx\n');
    expect(project.labels()).toEqual(['a.png']);
  });
});

test.each([
  ['"Action": "Lo‸ad"', 'Load: Creates an asset'],
  ['"Action": "Load", "Priority": "Lo‸w + 1"', 'Low: Gives way'],
  ['"Action": "EditMap", "FromArea": { "Wid‸th": 1 }', 'width in tiles'],
  ['"Action": "Load", "Up‸date": "OnTimeChange"', 'every ten minutes'],
])('hover on %s', (fields, text) => expect(inPatch(fields).hover()).toContain(text));

test("an edit's target leads to its Load", () => {
  const patches =
    '{ "Action": "Load", "Target": "A, Mods/{{ModId}}/B" },\n{ "Action": "EditData", "Target": "mods/Quill.Fenmoor/‸b" }';
  expect(new Project(packOfPatches(patches)).definitions()).toEqual(['content.json:3']);
});

describe('snippets', () => {
  const LABEL = 'Include: Include a file';

  test.each(PATCH_SNIPPETS.map(({ label }) => label))('%s is a sound patch', (label) => {
    const project = new Project(
      packOfPatches('‸'),
      '//- assets/objects.png\n//- assets/sprite.png\n//- assets/part.tmx\n//- data/patches.json\n{}',
    );
    project.save('content.json', project.accept(label));
    const problems = project.diagnostics('content.json').map(({ message }) => message);
    // Only the object's texture is left to load.
    expect(problems.filter((message) => !message.includes('/Objects"'))).toEqual([]);
  });

  test.each([`${EDIT}\n‸`, `‸\n${EDIT}`, `${EDIT}, // a, b\nInc‸\n${EDIT}`, `${EDIT} /* , */ ‸, ${EDIT}`])(
    'commas are put right in %j',
    (patches) => {
      const text = new Project(packOfPatches(patches)).accept(LABEL);
      const { Changes } = JSON.parse(text.replace(/\/\/.*|\/\*.*?\*\//g, ''));
      expect(Changes.filter(({ Action }) => Action === 'Include')).toHaveLength(1);
    },
  );

  test.each([`${EDIT}, // ‸\n`, `${EDIT}, /* ‸ */`, '{ ‸ }', '"‸"', '{ "Action": "EditMap", "AddWarps": [‸] }'])(
    'none in %j',
    (patches) => expect(new Project(packOfPatches(patches)).labels()).not.toContain(LABEL),
  );

  test('a name is typed once, and each number by itself', () => {
    const snippets = new Project(packOfPatches('‸'))
      .suggestions()
      .map(({ snippet }) => snippet)
      .join();
    expect(snippets).toContain('"{{ModId\\}\\}_${3:Wood}": { "Id": "{{ModId\\}\\}_${3:Wood}"');
    expect(snippets).toContain('"X": ${4:0}, "Y": ${5:0}');
  });
});

describe('the outline', () => {
  const project = new Project(
    packOfPatches(`
      { "LogName": "Letters", "Action": "EditData", "Target": "Data/Mail", "When": { "Season": "fall" } },
      { "Action": "Include", "FromFile": "a.json" },
      {}`),
  );
  const outline = (name, language) => outlineOf(project.mod, project.workspace.read(project.path(name)), language);
  const NAMES = ['Letters', 'Include a.json', 'Patch'];

  test("has only the patches beside the editor's own", () => {
    const sections = outline('content.json', 'json');
    expect(sections.map(({ name }) => name)).toEqual(NAMES);
    expect(sections[0].detail).toBe('EditData Data/Mail when Season: fall');
    expect(outline('manifest.json', 'json')).toBeUndefined();
  });

  test('keeps every field in Mod JSON', () => {
    const [format, changes] = outline('content.json', 'modlang-json');
    expect(format.name).toBe('Format');
    expect(changes.children.map(({ name }) => name)).toEqual(NAMES);
    expect(changes.children[1].children.map(({ name }) => name)).toEqual(['Action', 'FromFile']);
  });
});
