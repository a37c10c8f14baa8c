import { expect, test } from 'vitest';
import { Folder } from '../support/folder';
import { EN, VINTAGE_STORY } from '../support/mods';

const CODE = 'src/A,B.cs';
const USE = 'class A { string B() => Lang.Get("grove:100%"); }\n';
const GROVE = `${VINTAGE_STORY}
  //- ${EN}
  { "oak": "Oak" }
  //- ${CODE}
  ${USE}
`;

test('GitHub annotations escape what would end them', () => {
  expect(new Folder(GROVE).run('check', '--format', 'github').stdout).toMatch(
    /^::warning file=src\/A%2CB\.cs,line=1,.*col=35.*::.*grove:100%25/,
  );
});

test('SARIF names the rule and the place', () => {
  const { version, runs } = JSON.parse(new Folder(GROVE).run('check', '--format', 'sarif').stdout);
  const physicalLocation = { artifactLocation: { uri: 'src/A%2CB.cs' }, region: { startLine: 1, startColumn: 35 } };
  expect(version).toBe('2.1.0');
  expect(runs[0].results).toMatchObject([
    { ruleId: 'undefined-key', level: 'warning', locations: [{ physicalLocation }] },
  ]);
});

test('SARIF has what GitHub requires', () => {
  const { $schema, runs } = JSON.parse(new Folder(GROVE).run('check', '--format', 'sarif').stdout);
  const text = { text: expect.stringMatching(/\w/) };
  expect($schema).toContain('sarif-2.1.0');
  expect(runs[0].tool.driver.rules).toEqual([
    { id: 'undefined-key', shortDescription: text, fullDescription: text, help: text },
  ]);
});

test('--require-mod fails for each path without a mod, before a baseline is emptied', () => {
  const folder = new Folder(GROVE);
  folder.write('../Notes/plans.txt', '');
  const check = (...args) => folder.run('check', '--fail-on', 'error', ...args);
  expect(check('../Notes').status).toBe(0);
  expect(check('../Notes', '--require-mod', '--update-baseline').status).toBe(2);
  expect(folder.has('modlang-baseline.json')).toBe(false);
  expect(check('.', '../Notes', '--require-mod')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Notes'),
  });
  expect(check('.', 'src', '--require-mod').status).toBe(0);
});

test('a baseline survives moved lines, and lets nothing new through', () => {
  const folder = new Folder(GROVE);
  const status = () => folder.run('check', '--baseline', 'modlang-baseline.json').status;
  expect(status()).toBe(2);
  folder.run('check', '--update-baseline');
  folder.write(CODE, `// Moved\r\n\r\n  ${USE}`);
  expect(status()).toBe(0);
  folder.write(CODE, USE + USE.replace('class A', 'class C'));
  expect(status()).toBe(1);
});

test('a baseline of version 1 opens', () => {
  const folder = new Folder(GROVE);
  folder.write(
    'known.json',
    `{ "version": 1, "findings": [["${CODE}", "undefined-key", "grove:100%", "grove:100%"]] }`,
  );
  expect(folder.run('check', '--baseline', 'known.json').status).toBe(0);
});

test('a baseline that has a missing texture with its quotes still excuses it', () => {
  const config = 'assets/grove/config/animatedtextures.json';
  const animation = '{ "AnimationPath": "block/wave", "TargetQualifiedPath": "game:block/pond" }';
  const folder = new Folder(VINTAGE_STORY, `//- ${config}\n{ "Animations": [${animation}] }`);
  expect(folder.run('check').status).toBe(1);
  folder.write('known.json', JSON.stringify({ version: 1, findings: [[config, 'asset', '', '"block/wave"']] }));
  expect(folder.run('check', '--baseline', 'known.json').status).toBe(0);
});
