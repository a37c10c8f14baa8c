import { describe, expect, test } from 'vitest';
import { expectDiagnostics, Project } from '../support/fixture';
import { pack, packOfPatches } from '../support/packs';

const load = (path, target = 'Animals/Cat', more = '') =>
  `{ "Action": "Load", "Target": "${target}", "FromFile": "${path}"${more} }`;
const unusedIn = (project) => project.allDiagnostics('manifest.json').filter(({ code }) => code === 'unused-name');

test('a path with tokens is reported only if no file fits it', () => {
  expectDiagnostics(
    packOfPatches(`
      ${load('assets/{{PreferredPet}}.png', 'Animals/A')},
      ${load('assets/{{Spouse}}/cat.png', 'Animals/B')},
      ${load('⟦warning asset|art/{{PreferredPet}}.png⟧', 'Animals/C')},
      ${load('art/{{PreferredPet}}.png', 'Animals/D', ', "When": { "HasFile: {{FromFile}}": true }')}`),
    '//- assets/cat.png',
  );
});

test("a custom location's map is a use of its file", () => {
  const project = expectDiagnostics(
    pack(`"Changes": [], "CustomLocations": [
      { "Name": "Custom_Barn", "FromMapFile": "maps/barn.tmx" },
      { "Name": "Custom_Shed", "FromMapFile": "⟦warning asset|maps/shed.tmx⟧" }
    ]`),
    '//- maps/barn.tmx',
  );
  expect(unusedIn(project)).toEqual([]);
});

test('files that are not listed are still found', () => {
  expectDiagnostics(
    packOfPatches(`${load('.art/cat.png', 'Animals/A')}, ${load('./assets//dog', 'Animals/B')}`),
    '//- .art/cat.png\n//- assets/dog.xnb',
  );
});

test('a pack with folders past the limit says so, and still finds their files', () => {
  const deep = `${'a/'.repeat(13)}cat.png`;
  const project = new Project(packOfPatches(load(deep)), `//- ${deep}`);
  expect(project.codes('manifest.json')).toEqual(['info limit']);
  expect(project.codes('content.json')).toEqual([]);
});

describe('a tile sheet', () => {
  const withMap = (cursor) =>
    new Project(
      packOfPatches(`${load('maps/barn.tmx', 'Maps/Barn')}, ${cursor}`),
      '//- maps/barn.tmx\n<map><tileset><image source="../art/spring_hay.png"/></tileset><layer/></map>',
      '//- art/spring_hay.png\n//- art/fall_hay.png\n//- art/straw.png',
    );

  test('is used by its map, in every season', () => {
    expect(unusedIn(withMap('')).map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Unused file "art\/straw.png"/),
    ]);
  });

  test('is found in a binary map, however many properties come first', () => {
    const count = (value) => Buffer.from(Uint32Array.of(value).buffer);
    const string = (text) => Buffer.concat([count(text.length), Buffer.from(text)]);
    const properties = [
      count(2),
      string('Outdoors'),
      Buffer.of(0, 1),
      string('Warp'),
      Buffer.of(3),
      string('1 '.repeat(9000)),
    ];
    const sheet = (source) => [string('id'), string(''), string(source), Buffer.alloc(32, 64), ...properties];
    const head = [Buffer.from('tBIN10'), string('Barn'), string(''), ...properties, count(2)];
    const tbin = Buffer.concat([...head, ...sheet('townInterior'), ...sheet('..\\art\\straw')]);
    const project = withMap(load('maps/loft.tbin', 'Maps/Loft'));
    expect(unusedIn(project.save('maps/loft.tbin', tbin))).toEqual([]);
    expect(unusedIn(project.save('maps/loft.tbin', tbin.subarray(0, 30_000)))).toHaveLength(1);
  });

  test('names its map as a place that a rename leaves behind', () => {
    const project = withMap(load('art/spring_h‸ay.png'));
    expect(project.rename('art/grass.png').leftovers.map(project.lineOf)).toEqual(['barn.tmx:1']);
  });
});

describe('renaming a file', () => {
  const cats = (more = '') =>
    new Project(packOfPatches(`${load('assets/c‸at.png')}, ${more}`), '//- assets/cat.png\npixels\n//- assets/dog.png');

  test('moves it, and mends its uses in tokens too', () => {
    const project = cats(
      '{ "Action": "EditData", "Target": "Data/X", "Entries": { "a": "{{InternalAssetKey: assets/cat.png}}" } }',
    );
    project.rename('art/tom.png');
    expect(project.text('content.json').match(/art\/tom.png/g)).toHaveLength(2);
    expect([project.text('art/tom.png'), project.text('assets/cat.png')]).toEqual(['pixels\n', undefined]);
  });

  test('names the paths with tokens that may mean it', () => {
    const project = cats(`\n${load('assets/{{PreferredPet}}.png', 'Animals/Dog')}`);
    expect(project.rename('art/tom.png').leftovers.map(project.lineOf)).toEqual(['content.json:4']);
  });

  test('that is included edits it and then moves it', () => {
    const project = new Project(
      packOfPatches('{ "Action": "Include", "FromFile": "da‸ta/a.json" }'),
      '//- data/a.json\n{ "Changes": [ { "Action": "Load", "Target": "A", "FromFile": "data/a.json" } ] }',
    );
    project.rename('data/b.json');
    expect(project.text('data/b.json')).toContain('"data/b.json"');
  });

  test('warns if a map leaves its folder', () => {
    const project = new Project(packOfPatches(load('maps/b‸arn.tmx', 'Maps/Barn')), '//- maps/barn.tmx');
    expect(project.rename('barns/big.tmx').warning.reason).toContain('tile sheets');
  });

  test.each([
    ['Assets/DOG.png', 'exists already'],
    ['../cat.png', 'lead down'],
    ['C:/cat.png', 'cannot hold'],
    ['assets/aux.png', 'device'],
    ['assets/cat', 'must end with .png'],
    ['assets/a,b.png', 'would not read'],
    ['i18n/cat.png', 'by itself'],
  ])('to %s is refused', (name, reason) => {
    expect(() => cats().rename(name)).toThrow(reason);
  });
});
