import { describe, expect, test } from 'vitest';
import { expectDiagnostics, markedDiagnostics, Project } from '../support/fixture';
import { codeMod, pack, packOfPatches } from '../support/packs';

const FILES = '//- a.json\n{}\n//- b.json\n{}\n//- a.tmx\n';
const mark = (text) => `⟦warning patch|${text}⟧`;
const load = (target, more = '', file = 'a.json') =>
  `{ "Action": "Load", "Target": "${target}", "FromFile": "${file}"${more && `, ${more}`} }`;
const when = (conditions) => `"When": { ${conditions} }`;
const check = (...patches) => expectDiagnostics(packOfPatches(patches.join(',\n')), FILES);

describe('Loads of one asset', () => {
  test.each([
    ['', ''],
    ['"Priority": "exclusive"', when('"Season": "fall"')],
    [when('"Season": "spring, fall"'), when('"season": "Fall", "Day": 1')],
  ])('conflict with %s and %s', (first, second) => {
    const project = check(load('A/{{ModId}}', first), load(`B, ${mark('a\\\\quill.fenmoor')}`, second));
    expect(project.diagnostics('content.json')[0].message).toContain('content.json:3');
  });

  test.each([
    ['"Priority": "High"', ''],
    [when('"Season": "spring"'), when('"Season": "fall"')],
    [when('"Season": "spring"'), when('"Season |contains=spring": false')],
    [when('"Random: a, b": "a"'), when('"Random: a, b": "a"')],
    [when('"HasFile: {{FromFile}}": true'), ''],
    ['"TargetLocale": "fr-FR"', '"TargetLocale": "de-DE"'],
  ])('none with %s and %s', (first, second) => void check(load('A', first), load('A', second)));

  test('a target that is listed twice counts once', () => void check(load('A, a')));
  test('a patch with two files', () => void check(load(mark('A'), '', 'a.json, b.json')));
  test('a missing file is the only fault', () => void check(load('A'), load('A', '', '⟦warning asset|missing.json⟧')));

  test('a patch that is not enabled is no rival', () => {
    expectDiagnostics(packOfPatches(`${load('A')}, ${load('A', '"Enabled": false')}`, { format: '1.20.0' }), FILES);
  });

  const include = (path, conditions) => `{ "Action": "Include", "FromFile": "${path}", ${when(conditions)} }`;
  test.each([
    ['y.json', '"Day": 2', 'A', 'A'],
    ['y.json', '"Day": 1', 'A', mark('A')],
    ['x.json', '"Day": 2', 'A', 'B'],
    ['x.json', '"Day": 1', mark('A'), 'B'],
  ])('the conditions of Includes count: %s when %s', (path, conditions, x, y) => {
    expectDiagnostics(
      packOfPatches(`${include('x.json', '"Day": 1')}, ${include(path, conditions)}, ${include('y.json', '"Day": 3')}`),
      `//- x.json\n{ "Changes": [${load(x)}] }\n//- y.json\n{ "Changes": [${load(y)}] }`,
      FILES,
    );
  });

  test('follows an edit of the other file', () => {
    const project = new Project(
      packOfPatches(`${load('A')}, ${include('x.json', '')}`),
      `//- x.json\n{ "Changes": [${load('A')}] }`,
      FILES,
    );
    expect(project.codes('x.json')).toEqual(['warning patch']);
    project.save('content.json', project.text('content.json').replace('"A"', '"B"'));
    expect(project.codes('x.json')).toEqual([]);
  });
});

describe('an edit of an asset that nothing loads', () => {
  const edit = (target) => `{ "Action": "EditData", "Target": "${target}", "Entries": { "a": null } }`;
  const villager = (name) => [
    `{ "Action": "EditData", "Target": "Data/Characters", "Entries": { "${name}": { "DisplayName": "A" } } }`,
    load(`Characters/${name}`),
  ];
  const OWN = 'Mods/{{ModId}}/Tides';

  test.each([OWN, '{{ModId}}/Tides', 'Data/Events/{{ModId}}_Hut', 'Characters/Dialogue/Quill.Fenmoor_Ada'])(
    '%s',
    (target) => {
      check(edit(`Data/Mail, ${mark(target)}`));
      check(edit(target), load(target.toLowerCase(), when('"Day": 1')));
    },
  );

  test.each(['Data/Events/Town', 'Other.Mod/{{ModId}}/Tides', 'Mods/{{ModId}}.Extra/Tides', 'Characters/Dialogue/Ada'])(
    '%s may be there',
    (target) => void check(edit(target)),
  );

  test('is reported once in a file', () => void check(edit(mark(OWN)), edit(OWN)));

  test('a Load with a token may be the one', () => void check(edit(OWN), load('Mods/{{ModId}}/{{Season}}')));

  test("a villager of the pack's own, but not one of the game", () => {
    check(
      ...villager('Ada'),
      edit(mark('Characters/schedules/Ada')),
      edit(mark('Characters/Dialogue/MarriageDialogueAda')),
    );
    check(...villager('Abigail'), edit('Characters/schedules/Abigail'));
    check(villager('Ada')[0], edit('Characters/schedules/Ada'));
  });

  test('a custom location has a map, but no events', () => {
    const locations =
      '"CustomLocations": [{ "Name": "Quill.Fenmoor_Hut", "FromMapFile": "a.tmx" }, { "Name": "Custom_Pier", "FromMapFile": "a.tmx" }]';
    const map = '{ "Action": "EditMap", "Target": "Maps/{{ModId}}_Hut", "MapProperties": { "Music": null } }';
    expectDiagnostics(pack(`${locations}, "Changes": [${map}, ${edit(mark('Data/Events/Custom_Pier'))}]`), FILES);
  });

  test('a near miss is mended', () => {
    const project = check(edit(mark('Mods/{{ModId}}/Tide')), load(OWN));
    expect(project.fix('content.json')).toContain(edit(OWN));
  });

  test('a sibling pack may load it', () => {
    const sibling = packOfPatches(load('Mods/Quill.Fenmoor/Tides'), { folder: 'b/', id: 'Tansy.Other' });
    expectDiagnostics(packOfPatches(edit(OWN), { folder: 'a/' }), sibling, '//- b/a.json\n{}');
  });

  const HUT = 'Data/Events/{{ModId}}_Hut';
  test.each([
    ['StartsWith("Data/Events/Quill.Fenmoor")', HUT],
    ['StartsWith(@"data\\events\\Quill.")', HUT],
    ['StartsWith("Data/Events/")', mark(HUT)],
    ['StartsWith("Data/Events/Tansy.")', mark(HUT)],
    ['IsEquivalentTo("Data/Events/Quill.Fenmoor")', mark(HUT)],
  ])('C# that loads each asset whose name %s', (call, target) => {
    const code = codeMod(`if (e.Name.${call}) e.LoadFrom(Blank, AssetLoadPriority.Low);`);
    expectDiagnostics(packOfPatches(edit(target), { folder: 'pack/' }), code);
  });

  test('so may a mod of the same author that the pack needs', () => {
    const dependency = '"Dependencies": [{ "UniqueID": "Quill.Code" }], "ContentPackFor"';
    expectDiagnostics(packOfPatches(edit(OWN)).replace('"ContentPackFor"', dependency));
  });
});

describe("a near miss of one of the game's assets", () => {
  const edit = (target, more = '') =>
    `{ "Action": "EditData", "Target": "${target}", "Entries": { "a": null }${more && `, ${more}`} }`;

  test.each([
    ['Characters/Dialogue/Elliot', 'Characters/Dialogue/Elliott'],
    ['Data/Events/CommunityCentre', 'Data/Events/CommunityCenter'],
    ['Data/Object', 'Data/Objects'],
    ['Characters/Dialog/Abigail', 'Characters/Dialogue/Abigail'],
    ['Map/{{ModId}}_Hut', 'Maps/{{ModId}}_Hut'],
    ['Data/Shops.json', 'Data/Shops'],
  ])('%s is changed to %s', (target, better) => {
    expect(check(edit(mark(target))).fix('content.json')).toContain(edit(better));
  });

  test.each(['Characters/Dialogue/Lenny', 'Data/Events/AndyHouse', 'Data/Events/IslandWest2', 'Mods/Objects'])(
    '%s may be of another mod',
    (target) => void check(edit(target)),
  );

  test('so may one that the pack loads, or that needs a mod', () => {
    check(load('Characters/Dialogue/Elliot'), edit('Characters/Dialogue/Elliot'));
    check(edit('Characters/Dialogue/Elliot', when('"HasMod": "Tansy.Other"')));
    const dependency = '"Dependencies": [{ "UniqueID": "Tansy.Other" }], "ContentPackFor"';
    const patch = edit('⟦info patch|Characters/Dialogue/Elliot⟧');
    expectDiagnostics(packOfPatches(patch).replace('"ContentPackFor"', dependency));
  });

  test('a Load is free to name its asset, but not the folders that the game searches', () => {
    check(load('Building/Hut'), load(mark('Characters/Schedule/Ada')), edit('Characters/Schedule/Ada'));
  });
});

describe('areas against the real file', () => {
  function png(width, height) {
    const bytes = new Uint8Array(24);
    const view = new DataView(bytes.buffer);
    view.setUint32(0, 0x89504e47);
    view.setUint32(16, width);
    view.setUint32(20, height);
    return bytes;
  }
  function checkWithImages(...patches) {
    const project = new Project(
      packOfPatches(patches.join(',\n')),
      '//- a.tmx\n<map version="1" width="4" height="3" tilewidth="16">',
    );
    project.save('small.png', png(16, 16)).save('wide.png', png(64, 16));
    expect(markedDiagnostics(project, 'content.json')).toBe(project.marked.get('content.json'));
    return project;
  }
  const area = (x, width, height = 16) => `{ "X": ${x}, "Y": 0, "Width": ${width}, "Height": ${height} }`;
  const image = (file, areas) => `{ "Action": "EditImage", "Target": "A", "FromFile": "${file}", ${areas} }`;
  const map = (areas) => `{ "Action": "EditMap", "Target": "A", "FromFile": "a.tmx", ${areas} }`;

  test.each([
    image('wide.png', `"FromArea": ${area(48, 16)}, "ToArea": ${area(400, 16)}`),
    image('wide.png', `${mark('"FromArea"')}: ${area(49, 16)}`),
    image('wide.png', `${mark('"FromArea"')}: ${area(0, 16, 17)}`),
    image('small.png', `"ToArea": ${area(400, 16)}`),
    image('wide.png', `${mark('"ToArea"')}: ${area(0, 16)}`),
    image('{{Random: small, wide}}.png', `"FromArea": ${area(48, 16)}`),
    image('{{Random: small, wide}}.png', `${mark('"FromArea"')}: ${area(64, 16)}`),
    `{ "Action": "EditImage", "Target": "A", "FromFile": ${mark('"a.tmx"')} }`,
    map(`"FromArea": ${area(1, 3, 3)}`),
    map(`${mark('"FromArea"')}: ${area(2, 3, 3)}`),
    map(`${mark('"ToArea"')}: ${area(2, 3, 3)}`),
  ])('%s', (patch) => void checkWithImages(patch));

  test('the message has the real size', () => {
    const project = checkWithImages(image('wide.png', `${mark('"ToArea"')}: ${area(0, 16)}`));
    expect(project.diagnostics('content.json')[0].message).toContain('"wide.png" is 64 × 16 pixels');
  });

  test('an image of the pack does not grow sideways', () => {
    const past = area(49, 16);
    checkWithImages(load('A', '', 'wide.png'), image('small.png', `"ToArea": ${area(48, 16)}`));
    checkWithImages(load('A', '', 'wide.png'), image('small.png', `${mark('"ToArea"')}: ${past}`));
    checkWithImages(load('A', when('"Day": 1'), 'wide.png'), image('small.png', `"ToArea": ${past}`));
  });
});
