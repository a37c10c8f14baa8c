import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../support/cases';
import { expectDiagnostics, Project } from '../support/fixture';
import { pack, packOfPatches } from '../support/packs';

const FILES = '//- a.json\n{}\n//- a.png\n//- a.tmx\n';
const check = (fields, options?) => expectDiagnostics(packOfPatches(`{ ${fields} }`, options), FILES);
const messagesOf = (project) => project.diagnostics('content.json').map(({ message }) => message);

const DATA = '"Action": "EditData", "Target": "Other/Data"';
const EDIT = `${DATA}, "Entries": { "a": "b" }`;
const LOAD = '"Action": "Load", "Target": "Other/Data", "FromFile": "a.json"';
const IMAGE = '"Action": "EditImage", "Target": "Maps/a", "FromFile": "a.png"';
const MAP = '"Action": "EditMap", "Target": "Maps/Town"';

describe('actions and their fields', () => {
  test.each([
    '"action": " editdata ", "TARGET": "Other/Data", "entries": { "a": 1 }, "LogName": 3, "When": null',
    '"Action": ⟦warning patch|"EditDate"⟧, "Target": "A", "Entries": { "a": 1 }',
    '"Action": ⟦warning patch|""⟧, "Target": "A"',
    '⟦warning patch|"Acton"⟧: "Load", "Target": "A", "FromFile": "a.json"',
    '"Action": ⟦warning patch|"Load"⟧, "Target": "A"',
    '"Action": ⟦warning patch|"Load"⟧, "Target": " ", "FromFile": "a.json"',
    '"Action": "Load", ⟦warning patch|"Traget"⟧: "A", "FromFile": "a.json"',
    '"Action": ⟦warning patch|"EditData"⟧, "Target": "A"',
    '"Action": ⟦info patch|"EditData"⟧, "Target": "A", "Entries": {}',
    '"Action": ⟦warning patch|"EditMap"⟧, "Target": "A"',
    `${DATA}, ⟦warning patch|"FromFile"⟧: "a.json"`,
    `${DATA}, ⟦warning patch|"Entry"⟧: { "a": 1 }`,
    `${MAP}, "MapProperties": { "Music": null }, "FromFile": ⟦warning patch|""⟧`,
    `${LOAD}, ⟦warning patch|"ToArea"⟧: { "X": 1 }, ⟦info patch|"PatchMode"⟧: "Replace", "Entries": {}`,
    `${EDIT}, ⟦warning patch|"Whenn"⟧: { "Season": "fall" }`,
    `${EDIT}, ⟦warning patch|"Season"⟧: "fall"`,
    `${EDIT}, ⟦info patch|"Colour"⟧: "red", ⟦info patch|"Log"⟧: "a", "//": "a note", "Comment": "b"`,
    `${IMAGE}, "AnimationFrameTime": 4, "PatchMode": "overlay"`,
    `${IMAGE}, "PatchMode": ⟦warning patch|"ReplaceByLayer"⟧`,
    `${MAP}, "FromFile": "a.tmx", "PatchMode": "ReplaceByLayer"`,
    `${EDIT}, "Priority": "late+2", "Update": "OnTimeChange , onlocationchange"`,
    `${EDIT}, "Priority": ⟦warning patch|"High"⟧`,
    `${EDIT}, "Priority": ⟦warning patch|"Late + x"⟧`,
    `${LOAD}, "Priority": "Low - 10"`,
    `${LOAD}, "Priority": ⟦warning patch|"Late"⟧`,
    `${EDIT}, "Update": "OnDayStart, ⟦warning patch|OnLocationChanged⟧"`,
    `${EDIT}, "Update": ⟦warning patch|"OnDayStart,"⟧`,
    `${EDIT}, "When": { ⟦warning patch|"HasMod"⟧: "Tansy.A", "HasMod": "Tansy.B" }`,
    `${EDIT}, "Enabled": true`,
    `${EDIT}, ⟦warning patch|"Enabled"⟧: false`,
    `${EDIT}, "LocalTokens": { ⟦warning patch|"target"⟧: "a" }`,
    `${EDIT}, "TargetLocale": ""`,
    `${EDIT}, "TargetLocale": ⟦info patch|"fr"⟧`,
    `${EDIT}, "TargetLocale": ⟦warning patch|"fr-FR, de-DE"⟧`,
  ])('%s', (fields) => void check(fields));

  test.each([
    `${EDIT}, "TargetField": ⟦error patch|"Items"⟧`,
    `${EDIT}, ⟦error patch|"When"⟧: ["Season"]`,
    `"Action": "EditData", "Target": "Data/Objects", "Entries": ⟦error patch|"a"⟧`,
    `"Action": "EditData", "Target": "Data/Objects", ⟦error patch|"Entries"⟧: ["a"]`,
    `"Action": "EditData", "Target": "Data/Objects", "Fields": { "388": ⟦error patch|"a"⟧ }`,
  ])('a wrong type breaks the file: %s', (fields) => {
    expect(messagesOf(check(fields))).toEqual([expect.stringContaining('cannot read this file')]);
  });

  test('a patch without an action', () =>
    void expectDiagnostics(packOfPatches('null, ⟦warning patch|{⟧ "Target": "A" }')));

  test('a misspelt field is mended, but a query is not made a When', () => {
    expect(check(`${EDIT}, ⟦warning patch|"Conditions"⟧: { "Day": 1 }`).fix('content.json')).toContain('"When": {');
    const query = check(`${EDIT}, ⟦warning patch|"Condition"⟧: "YEAR 2"`);
    expect(query.diagnostics('content.json')[0].fixes).toBeUndefined();
  });
});

describe('targets', () => {
  const edit = (target, options?) =>
    check(`"Action": "EditData", "Target": "${target}", "Entries": { "a": null }`, options);

  test.each([
    'Data/Mail.xnb, data\\\\quests,',
    '⟦warning patch|Content/Data/Mail⟧',
    '⟦warning patch|Data/Mail.fr-FR⟧',
    'Data/Mail, ⟦hint patch|Data/Mail.fr-FR⟧',
    '⟦warning patch|Data/Mail.json⟧',
    '⟦warning patch|Data/ObjectInformation⟧',
  ])('%s', (target) => void edit(target));

  test('an old pack may edit the assets of 1.5', () => void edit('Data/ObjectInformation', { format: '1.30.0' }));
});

describe('data edits', () => {
  const operation = (fields) => `${DATA}, "TextOperations": [${fields}]`;
  test.each([
    `${DATA}, "Entries": { ⟦warning patch|"a"⟧: 1, "b": 2, "a": 3 }`,
    `${DATA}, "Entries": { ⟦warning patch|"Mon"⟧: 1, "mon": 1 }`,
    `${DATA}, "Entries": { ⟦hint patch|"a"⟧: { "b": [1] }, "a": {"b":[ 1 ]}, ⟦hint patch|"c"⟧: null, "c": 1 }`,
    `${DATA}, "Fields": { "a": { ⟦warning patch|"b"⟧: 1, "B": 2 } }`,
    `${DATA}, "Entries": { "a": 1 }, "Entries": {}`,
    `⟦warning patch|"Target"⟧: "A", ${EDIT}`,
    `${DATA}, "Fields": { "a": { "b": "{{Season}} and⟦warning patch|/⟧or", "c": "x/{{ModId}}", "d": "{{Random: a/b, c}}" } }`,
    `${DATA}, "MoveEntries": [{ "ID": "a", "BeforeID": "b" }, { "Id": "a", "ToPosition": "top", "AfterId": "" }]`,
    `${DATA}, "MoveEntries": [⟦warning patch|{⟧ "Id": "a" }, ⟦warning patch|{⟧ "AfterId": "a" }]`,
    `${DATA}, "MoveEntries": [⟦warning patch|{⟧ "Id": "a", "AfterId": "b", "ToPosition": "Top" }]`,
    `${DATA}, "MoveEntries": [{ "Id": "a", "ToPosition": ⟦warning patch|"First"⟧ }]`,
    '"Action": "EditData", "Target": "Data/Shops", ⟦warning patch|"MoveEntries"⟧: [{ "Id": "a", "AfterId": "b" }]',
    '"Action": "EditData", "Target": "Data/TriggerActions", "MoveEntries": [{ "Id": "a", "AfterId": "b" }]',
    '"Action": "EditData", "Target": "Data/Shops", "TargetField": ["Sandy", "Items"], "MoveEntries": [{ "Id": "a", "AfterId": "b" }]',
    operation('{ "Operation": "append", "Target": ["fields", "a", 1], "Value": "b" }'),
    operation('{ "Operation": "RemoveDelimited", "Target": ["Entries", "a"], "Search": "b", "Delimiter": " " }'),
    operation('⟦warning patch|{⟧ "Operation": "RemoveDelimited", "Target": ["Entries", "a"], "Search": "b" }'),
    operation('⟦warning patch|{⟧ "Operation": "ReplaceDelimited", "Target": ["Entries", "a"], "Delimiter": " " }'),
    operation('⟦warning patch|{⟧ "Target": ["Entries", "a"] }, ⟦warning patch|{⟧ "Operation": "Append" }'),
    operation('{ "Operation": "Append", ⟦warning patch|"Target"⟧: ["Entries"] }'),
    operation('{ "Operation": "Append", ⟦warning patch|"Target"⟧: ["Entries", "a", 1] }'),
    operation('{ "Operation": "Append", "Target": [⟦warning patch|"MapProperties"⟧, "a"] }'),
    operation('{ "Operation": "Append", "Target": ["Entries", "a"], ⟦warning patch|"When"⟧: { "Day": 1 } }'),
  ])('%s', (fields) => void check(fields));

  test('in a loaded file letter case tells keys apart', () => {
    const loaded = '//- a.json\n{ ⟦warning patch|"a"⟧: 1, "A": 2, "a": 3 }';
    expectDiagnostics(packOfPatches(`{ ${LOAD} }`), loaded);
  });
});

describe('areas', () => {
  const area = (x, width = 16) => `{ "X": ${x}, "Y": 0, "Width": ${width}, "Height": 16 }`;
  test.each([
    `"FromArea": ${area('"4"')}, "ToArea": ${area('"{{Query: 2 * 8}}"', '"{{Query: 4 * 4}}"')}`,
    `"FromArea": ${area(0)}, ⟦warning patch|"ToArea"⟧: ${area(0, 32)}`,
    '⟦warning patch|"ToArea"⟧: { "X": 1, "Y": 1 }',
    '"ToArea": { "X": 1, "Y": 1, "Width": 1, ⟦warning patch|"Heigth"⟧: 1 }',
    `"ToArea": ${area('⟦warning patch|-1⟧')}`,
    `"ToArea": ${area('⟦warning patch|1.5⟧')}`,
    `"ToArea": ${area('⟦warning patch|16.0⟧')}`,
    `"ToArea": ${area('⟦warning patch|"1{{Day}}"⟧')}`,
  ])('%s', (areas) => void check(`${IMAGE}, ${areas}`));

  test.each([
    ['"AllowValues": "0, 16", ', '"{{Left}}"'],
    ['', '⟦warning patch|"{{Left}}"⟧'],
    ['"AllowValues": "0, far", ', '⟦warning patch|"{{Left}}"⟧'],
  ])('a setting with %s as %s', (allowed, x) => {
    const settings = `"ConfigSchema": { "Left": { ${allowed}"Default": 0 } }`;
    expectDiagnostics(pack(`${settings}, "Changes": [{ ${IMAGE}, "ToArea": ${area(x)} }]`), FILES);
  });
});

describe('map edits', () => {
  const AT = '"Layer": "Back", "Position": { "X": 1, "Y": 2 }';
  test.each([
    '"AddWarps": ["-1 2 Town 3 4", " 1 2 Hut{{Season}} 3 4 ", "{{Random: 1 2, 2 3}} Town 3 4"]',
    '"AddWarps": ["⟦warning patch|1 2 Town 3⟧", "⟦warning patch|1 2  Town 3 4⟧", "⟦warning patch|1 2 Town 3 4 ⟧"]',
    '"AddWarps": ["1 2 3 ⟦warning patch|Town⟧ 4"]',
    '"MapProperties": { "Warp": "1 2 Town 3 4  5 6 Beach 7 8", "NPCWarp": "1 2 Town 3 4 ⟦warning patch|5⟧ 6" }',
    '"MapProperties": { "Warp": "1 2 Town 3 5 6 ⟦warning patch|Beach⟧ 7 8 1 2 Town 3 4", "Mine": 3 }',
    `"MapTiles": [null, { ${AT}, "SetIndex": "3", "SetProperties": { "Passable": "T", "Water": null } }]`,
    '"MapTiles": [⟦warning patch|{⟧ "Layer": "Back" }, ⟦warning patch|{⟧ "Position": { "X": 1, "Y": 2 } }]',
    '"MapTiles": [{ "Layer": "Back", ⟦warning patch|"Position"⟧: {} }]',
    `"MapTiles": [{ ${AT}, "Remove": ⟦warning patch|"yes"⟧ }, { ${AT}, "Remove": "True" }]`,
    `"MapTiles": [{ ${AT}, "Remove": ⟦warning patch|true⟧, "SetIndex": 1 }]`,
    `"MapTiles": [{ ${AT}, "Remove": true, "SetIndex": 1, "SetTilesheet": "a" }]`,
    '"TextOperations": [{ "Operation": "Append", "Target": ["MapProperties", "Light"], "Value": "1 2 4" }]',
    '"TextOperations": [{ "Operation": "Append", "Target": [⟦warning patch|"Entries"⟧, "Light"] }]',
  ])('%s', (fields) => void check(`${MAP}, ${fields}`));

  test('spaces in a warp are mended', () => {
    const project = check(`${MAP}, "AddWarps": ["⟦warning patch|1  2 Town 3 4⟧"]`);
    expect(project.fix('content.json')).toContain('["1 2 Town 3 4"]');
  });

  test.each([
    '"AddWarps": ["1 2 Custom_‸Hut 3 4"]',
    '"MapProperties": { "Warp": "1 2 Town 3 4 1 2 Custom_‸Hut 3 4" }',
    `"MapTiles": [{ ${AT}, "SetProperties": { "Action": "Warp 1 2 Custom_‸Hut" } }]`,
    `"MapTiles": [{ ${AT}, "SetProperties": { "TouchAction": "Warp Custom_‸Hut 1 2" } }]`,
  ])('%s leads to its location', (fields) => {
    const locations = '"CustomLocations": [{ "Name": "Custom_Hut", "FromMapFile": "a.tmx" }],';
    const project = new Project(pack(`${locations}\n"Changes": [{ ${MAP}, ${fields} }]`), FILES);
    expect(project.definitions()).toEqual(['content.json:2']);
  });
});

test('any patch is judged without a crash, and marked inside its file', () => {
  const names = fc.constantFrom(
    ...`Action Target FromFile When Update Priority FromArea ToArea X Width Entries Fields MoveEntries TextOperations
    Operation MapTiles Position Remove AddWarps MapProperties Warp LocalTokens Enabled constructor`.split(/\s+/),
  );
  const words = fc.constantFrom('1', '-2', ' ', ',', '/', '{{', '}}', 'Season', 'Town', 'Entries', 'a.png', '+', '\\');
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.array(words, { maxLength: 9 }).map((parts) => parts.join('')),
      fc.constantFrom(null, true, 1.5),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(names, tie('value'), { maxKeys: 3 }),
    ),
  }));
  const action = fc.constantFrom('Load', 'EditData', 'EditImage', 'EditMap', 'Include');
  fc.assert(
    fc.property(action, fc.dictionary(names, value, { maxKeys: 6 }), (Action, fields) => {
      const project = new Project(packOfPatches(JSON.stringify({ Action, ...fields })), FILES);
      for (const { start, end } of project.diagnostics('content.json')) {
        expect(0 <= start && start <= end && end <= project.text('content.json').length).toBe(true);
      }
    }),
    SEEDED,
  );
});
