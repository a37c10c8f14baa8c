import { describe, expect, test } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { pack, packManifest, packOfPatches } from '../support/packs';

const EDIT = '"Action": "EditData", "Target": "Other/Data", "Entries": { "a": "b" }';
const CHANGES = `"Changes": [{ ${EDIT} }]`;
const content = (text) => `//- manifest.json\n${packManifest()}\n//- content.json\n${text}`;
const include = (path) => `{ "Action": "Include", "FromFile": ${path} }`;

describe('Format', () => {
  test.each([
    '"2.9.0"',
    '"2.0"',
    '"1.25.3"',
    '"1.3"',
    '{ "MajorVersion": 2, "MinorVersion": 0 }',
    '⟦info patch|"2.10.0"⟧',
    '⟦error patch|2.0⟧',
    '⟦error patch|"2"⟧',
    '⟦error patch|"2.0.0.1"⟧',
    '⟦error patch|"1.31.0"⟧',
    '⟦error patch|"0.1.0"⟧',
    '⟦error patch|"1.24.1"⟧',
    '⟦error patch|""⟧',
  ])('%s', (format) => void expectDiagnostics(content(`{ "Format": ${format}, ${CHANGES} }`)));

  test.each([
    `⟦error patch|{⟧ ${CHANGES} }`,
    '⟦error patch|{⟧ "Format": "2.0.0" }',
    '{ "Format": "2.0.0", ⟦error patch|"Changes"⟧: [] }',
    `{ "Format": "2.0.0", ⟦warning patch|"Change"⟧: [{ ${EDIT} }] }`,
    `{ "$schema": "a", "Format": "2.0.0", ⟦warning patch|"When"⟧: { "Day": 1 }, ${CHANGES} }`,
    `{ "Format": "2.0.0", ⟦warning patch|"Changes"⟧: [{ "Action": "Load" }], ${CHANGES} }`,
  ])('%s', (text) => void expectDiagnostics(content(text)));

  test.each([
    ['1.30.0', '2.0.0', `${EDIT}, ⟦error patch|"Priority"⟧: "Late"`],
    ['2.0.0', '2.1.0', `${EDIT}, ⟦error patch|"TargetLocale"⟧: "fr-FR"`],
    ['1.9.0', '1.25.0', `${EDIT}, "Update": "OnDayStart", ⟦error patch|"TargetField"⟧: ["a"]`],
    ['2.5.0', '2.6.0', '"Action": "EditMap", "Target": "A", ⟦error patch|"AddNpcWarps"⟧: ["1 2 Town 3 4"]'],
    ['1.7.0', '1.8.0', '"Action": ⟦error patch|"EditMap"⟧, "Target": "A", "FromFile": "a.tmx"'],
    ['2.8.0', '2.9.0', '"Action": "EditImage", "Target": "A", "FromFile": "a.png", "PatchMode": ⟦error patch|"mask"⟧'],
    [
      '1.22.0',
      '1.23.0',
      `${EDIT}, "TextOperations": [{ "Operation": "Append", "Target": [⟦error patch|"Fields"⟧, "a", 1] }]`,
    ],
  ])('%s lacks what %s has: %s', (old, format, fields) => {
    const files = '//- a.png\n//- a.tmx\n';
    const project = expectDiagnostics(packOfPatches(`{ ${fields} }`, { format: old }), files);
    expect(project.diagnostics('content.json')[0].message).toContain(`"Format": "${format}"`);
    expectDiagnostics(packOfPatches(`{ ${fields.replace(/⟦error patch\||⟧/g, '')} }`, { format }), files);
  });

  test('one diagnostic for each file, and none for an empty field', () => {
    const patches = `{ ${EDIT}, "LocalTokens": {}, ⟦error patch|"Priority"⟧: "Late" }, { ${EDIT}, "Priority": "Late" }`;
    expectDiagnostics(packOfPatches(patches, { format: '1.30.0' }));
  });

  test('a field of the root', () => {
    const settings = '"ConfigSchema": { "A": { "Default": 1, ⟦error patch|"Section"⟧: "B" } }';
    expectDiagnostics(pack(`${settings}, ${CHANGES}`, { format: '1.25.0' }));
  });

  test('what old packs may still have', () => {
    const patches = `{ ${EDIT}, "Enabled": false }, { "Action": "EditData", "Target": "A", "FromFile": "a.json" }`;
    expectDiagnostics(packOfPatches(patches, { format: '1.17.0' }), '//- a.json\n{ "Entries": {} }');
  });

  test.each([
    ['1.20.0', '"Enabled"'],
    ['1.21.0', '⟦warning patch|"Enabled"⟧'],
  ])('a token in Enabled under %s', (format, name) => {
    expectDiagnostics(packOfPatches(`{ ${EDIT}, ${name}: "{{IsMainPlayer}}" }`, { format }));
  });
});

describe('declarations', () => {
  const setting = (fields) => `"ConfigSchema": { ${fields} }`;
  const SIZE = setting('"Size": { "Default": 1 }');
  test.each([
    setting('"A": { "AllowValues": "true, false", "Default": true }, "B": { "AllowBlank": "true" }, "C": null'),
    setting('"A": { "AllowValues": "0.5, 1.0", "Default": 1.0 }'),
    setting('"A": { "AllowValues": "a, b", "Default": "B, a", "AllowMultiple": true }'),
    setting('⟦warning patch|"A"⟧: { "AllowValues": "a" }'),
    setting('"A": { "AllowValues": "red, blue", "Default": ⟦warning patch|"green"⟧ }'),
    setting('"A": { "Default": ⟦warning patch|"Hello, you"⟧ }'),
    setting('"A": { ⟦error patch|"AllowValues"⟧: ["a"], "Default": "a" }'),
    setting('"A": { ⟦warning patch|"AllowedValues"⟧: "a", "Default": "a" }'),
    setting('⟦warning patch|"season"⟧: { "Default": 1 }, ⟦warning patch|"A: b"⟧: { "Default": 1 }'),
    '"DynamicTokens": [{ "Name": "A", "Value": 1 }, { "Name": "A", "When": { "Day": 1 } }, null]',
    '"DynamicTokens": [⟦warning patch|{⟧ "Value": 1 }, { "Name": ⟦warning patch|"Weather"⟧, "Value": 1 }]',
    `${SIZE}, "DynamicTokens": [{ "Name": ⟦warning patch|"size"⟧, "Value": 1 }, { "Name": ⟦warning patch|"a:b"⟧ }]`,
    '"AliasTokenNames": { "A": "Season", ⟦warning patch|"B"⟧: "a", ⟦warning patch|"Day"⟧: "Year" }',
    `${SIZE}, "AliasTokenNames": { ⟦warning patch|"Size"⟧: "Season" }`,
    '"CustomLocations": [{ "Name": "Quill.Fenmoor_A", "FromMapFile": "a.tmx", "MigrateLegacyNames": ["B"] }]',
    '"CustomLocations": [{ "Name": ⟦warning patch|"{{ModId}}_A"⟧, "FromMapFile": "a.tmx" }]',
    '"CustomLocations": [⟦warning patch|{⟧ "Name": "Custom_A" }, { "Name": ⟦warning patch|"Custom_A"⟧, "FromMapFile": "a.tmx" }]',
  ])('%s', (fields) => void expectDiagnostics(pack(`${fields}, ${CHANGES}`), '//- a.tmx\n'));

  test('before 1.7 a setting needs its values, and no default', () => {
    const settings = setting('"A": { "AllowValues": "a" }, ⟦warning patch|"B"⟧: { "Default": "a" }');
    expectDiagnostics(pack(`${settings}, ${CHANGES}`, { format: '1.6.0' }));
  });
});

describe('Include', () => {
  test.each([
    `{ "$schema": "a", "DynamicTokens": [], ${CHANGES} }`,
    `{ ⟦error patch|"format"⟧: "2.0.0", ${CHANGES} }`,
    `{ ⟦error patch|"DynamicTokens"⟧: [{ "Name": "A" }], ${CHANGES} }`,
    `⟦error patch|{⟧ ${EDIT} }`,
    '⟦error patch|{⟧ "Mon": "Hello.", "Tue": "Hello." }',
    '{ ⟦info patch|"Changes"⟧: [] }',
    '⟦info patch|{⟧}',
  ])('%s', (text) => void expectDiagnostics(packOfPatches(include('"a.json"')), `//- a.json\n${text}`));

  test('has no target', () => {
    const patch = include('"a.json", ⟦warning patch|"Target"⟧: "A"');
    expectDiagnostics(packOfPatches(patch), `//- a.json\n{ ${CHANGES} }`);
  });

  test('a loop is marked where it closes, and a file may be included twice', () => {
    expectDiagnostics(
      packOfPatches(`${include('"a.json"')}, ${include('"c.json"')}`),
      `//- a.json\n{ "Changes": [${include('"b.json, c.json"')}] }`,
      `//- b.json\n{ "Changes": [${include('⟦warning patch|"A.json"⟧')}] }`,
      `//- c.json\n{ ${CHANGES} }`,
    );
  });

  const IDLE = `//- data/a.json\n{ ⟦info patch|"Changes"⟧: [{ ${EDIT}, "Priority": "Wrong" }] }`;

  test('a file that nothing includes has one diagnostic, and a fix', () => {
    const project = expectDiagnostics(packOfPatches(`{ ${EDIT} }`), IDLE);
    expect(project.allDiagnostics('data/a.json')).toHaveLength(1);
    project.fix('data/a.json', /^Include/);
    expect(project.text('content.json')).toContain(`} },\n${include('"data/a.json"')}`);
    expect(project.codes('data/a.json')).toEqual(['warning patch']);
  });

  test('an Include that is commented out makes it a hint', () => {
    const patches = `{ ${EDIT} },\n// ${include('"Data\\\\a.json"')}\n`;
    expectDiagnostics(packOfPatches(patches), IDLE.replace('info', 'hint'));
  });

  test('a path with a token, or a broken file, may include it', () => {
    const file = `//- data/fall.json\n{ ${CHANGES} }`;
    expectDiagnostics(packOfPatches(include('"data/{{Random: fall, fall}}.json"')), file);
    expect(new Project(packOfPatches(`{ ${EDIT} } "`), file).diagnostics('data/fall.json')).toEqual([]);
  });
});
