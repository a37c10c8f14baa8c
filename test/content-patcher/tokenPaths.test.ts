import { describe, expect, test } from 'vitest';
import { holesIn } from '../../server/src/games/stardew-valley/formats/tokenString';
import { Project } from '../support/fixture';
import { pack } from '../support/packs';

const DECLARATIONS = `
  "ConfigSchema": {
    "Style": { "AllowValues": "oak, elm, off", "Default": "oak" },
    "Trim": { "AllowValues": "oak", "AllowBlank": true }
  },
  "DynamicTokens": [
    { "Name": "Recolour", "Value": "plain" },
    { "Name": "Recolour", "Value": "earthy", "When": { "HasMod": "Tansy.Earthy" } },
    { "Name": "Warm", "Value": "true", "When": { "Season": "spring, summer" } },
    { "Name": "Bond", "Value": "none" },
    { "Name": "Bond", "Value": "low", "When": { "Hearts: Linus": "{{Range: 0, 4}}" } },
    { "Name": "Bond", "Value": "high", "When": { "Hearts: Linus": "{{Range: 5, 14}}" } },
    { "Name": "Ground", "Value": "icy", "When": { "Weather": "Snow" } },
    { "Name": "Custom", "Value": "mine", "When": { "HasFile: art/mine.png": true } },
    { "Name": "Grown", "Value": "a" },
    { "Name": "Grown", "Value": "{{Grown}}b" }
  ],`;

const FILES = ['spring', 'summer', 'oak', 'elm', 'plain', 'low', 'winter_icy', 'ab', '1'];
const files = FILES.map((name) => `//- art/${name}.png`).join('\n');
const edit = (path, when = '', target = 'Animals/Cat') =>
  `{ "Action": "EditImage", "Target": "${target}", "FromFile": "art/${path}.png", "When": { ${when} } }`;
const projectOf = (patches, ...more) => new Project(pack(`${DECLARATIONS} "Changes": [${patches}]`), files, ...more);

/** The files that the warnings of a file name. */
function missingIn(project, name = 'content.json') {
  const warnings = project.diagnostics(name).filter(({ code }) => code === 'asset');
  expect(warnings.length).toBeLessThan(2);
  return [...(warnings[0]?.message ?? '').matchAll(/"art\/(.*?)\.png"/g)].map(([, file]) => file);
}

test.each([
  ['{{Season}}', '', ['fall', 'winter']],
  ['{{Season}}', '"Season": "spring, Summer"', []],
  ['{{Season}}', '"Season |contains=winter": false', ['fall']],
  ['{{Season}}', '"Warm": true', []],
  ['{{Season}}', '"Style": "oak", "HasSeenEvent": "1"', ['fall', 'winter']],
  ['{{Season}}', '"DayEvent": "Luau"', []],
  ['{{Season}}', "\"Query: '{{Season}}' = 'spring'\": true", []],
  ['{{Season}}', '"HasFile: {{FromFile}}": true', []],
  ['{{Lowercase: {{Style}}}}', '', ['off']],
  ['{{Style}}', '"Style |contains=off": false', []],
  ['{{Trim}}', '', []],
  ['{{Recolour}}', '', ['earthy']],
  ['{{Recolour}}', '"HasMod |contains=tansy.earthy": false', []],
  ['{{Bond}}', '', ['high']],
  ['{{Bond}}', '"Hearts: Linus": "2"', []],
  ['{{Season}}_{{Ground}}', '', []],
  ['{{Custom}}', '', []],
  ['{{Grown}}', '', []],
  ['{{Random: {{Range: 1, 2}}}}', '', ['2']],
])('%s when %s lacks %j', (path, when, missing) => {
  expect(missingIn(projectOf(edit(path, when)))).toEqual(missing);
});

test.each([
  ['{{TargetWithoutPath}}', '', 'Trees/Oak, Trees/Ash', ['Ash']],
  ['{{TargetWithoutPath}}', '"TargetWithoutPath": "Oak"', 'Trees/Oak, Trees/Ash', []],
  ['{{Target}}', '', 'Trees/Oak', ['Trees/Oak']],
  ['{{TargetPathOnly}}', '', 'Oak/Trunk', []],
  ['{{Season}}', '', 'Maps/spring_town', []],
  ['{{Season}}', '', 'Maps/{{Warm}}', []],
])('%s when %s for %s lacks %j', (path, when, target, missing) => {
  expect(missingIn(projectOf(edit(path, when, target)))).toEqual(missing);
});

describe('below an Include', () => {
  const include = (more, path = 'spring.json') => `{ "Action": "Include", "FromFile": "${path}"${more} }`;
  test.each([
    [include(''), '{{Season}}', ['fall', 'winter']],
    [include(', "When": { "Season": "spring" }'), '{{Season}}', []],
    [
      `${include(', "When": { "Season": "spring" }')}, ${include(', "When": { "Season": "fall" }')}`,
      '{{Season}}',
      ['fall'],
    ],
    [include('', '{{Season}}.json'), '{{Season}}', []],
    [
      `${include(', "LocalTokens": { "Tree": "oak" }')}, ${include(', "LocalTokens": { "Tree": "ash" }')}`,
      '{{Tree}}',
      ['ash'],
    ],
    [include(', "When": { "HasFile: art/ash.png": true }'), 'ash', []],
  ])('%s, %s lacks %j', (includes, path, missing) => {
    const project = projectOf(includes, `//- spring.json\n{ "Changes": [${edit(path)}] }`);
    expect(missingIn(project, 'spring.json')).toEqual(missing);
  });
});

test('the input of a path token is checked too', () => {
  const entries = '{ "a": "{{InternalAssetKey: art/{{Style}}.png}}" }';
  expect(missingIn(projectOf(`{ "Action": "EditData", "Target": "Mods/A/B", "Entries": ${entries} }`))).toEqual([
    'off',
  ]);
});

test('a file that is added ends the warning', () => {
  const project = projectOf(edit('{{Style}}'));
  expect(missingIn(project)).toEqual(['off']);
  expect(missingIn(project.save('art/off.png', ''))).toEqual([]);
});

test('a path uses only the files that it can mean', () => {
  const project = projectOf(`${edit('{{Season}}', '"Warm": true')}, ${edit('o‸ak')}`);
  const [hint] = project.allDiagnostics('manifest.json').filter(({ code }) => code === 'unused-name');
  expect(hint.message).toMatch(
    /"art\/1.png", "art\/ab.png", "art\/elm.png", "art\/low.png", "art\/plain.png" and 1 more/,
  );
  expect(project.rename('art/pine.png').leftovers).toEqual([]);
});

test('a path with too many values is still matched by its pattern', () => {
  const path = '{{Random: {{Range: 1, 900}}}}{{Random: {{Range: 1, 900}}}}';
  expect(missingIn(projectOf(edit(path)))).toEqual([]);
  expect(missingIn(projectOf(edit(`x${path}`)))).toEqual(['x…']);
});

test.each([
  ['{{Lowercase: {{ModId}}_Eel}}', 'quill.fenmoor_eel'],
  ['{{Uppercase: {{Ground}}}}', 'ICY'],
  ['{{Fish}}', 'Eel'],
  ['{{Bird}}', undefined],
  ['{{Recolour}}', undefined],
  ['{{Grown}}', undefined],
  ['{{Lowercase: two words}}', undefined],
])('%s always is %s', (text, value) => {
  const withLocals = (tokens) => edit('oak').replace(/}$/, `, "LocalTokens": { ${tokens} } }`);
  const project = projectOf(`${withLocals('"Fish": "Eel", "Bird": "Heron"')}, ${withLocals('"Bird": "Coot"')}`);
  expect(holesIn(text, project.mod)[0].value).toBe(value);
});
