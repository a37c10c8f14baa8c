import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { mayBacktrackBadly } from '../../server/src/text/regex';
import { Project } from '../support/fixture';
import { Folder } from '../support/folder';
import { CONTENT_PACK, DE, DEFAULT, EN, EN_US, TERRARIA, VINTAGE_STORY } from '../support/mods';

const LONG = 'a'.repeat(60);
const TYPO = `//- src/A.cs\nclass A { string B() => Lang.Get("grove:oka") + Lang.GetMatching("grove:${LONG}"); }`;
const ITEM = 'assets/grove/itemtypes/a.json';

describe('a limit is reported, and the rest is checked', () => {
  test.each([
    ['a wildcard that backtracks', DE, '{ "(a+)+b*c": "A" }'],
    ['deep nesting', DE, '{"a":'.repeat(500)],
    [
      'a variant pattern that backtracks',
      ITEM,
      `{ code: "${LONG}", variantgroups: [{ code: "a", states: ["b"] }], skipVariants: ["@(a|a)*c"] }`,
    ],
    [
      'too many variants',
      ITEM,
      `{ code: "a", variantgroups: [${Array.from({ length: 30 }, (_, it) => `{ code: "g${it}", states: ["a", "b"] }`)}] }`,
    ],
  ])('%s', (_, name, text) => {
    const project = new Project(VINTAGE_STORY, `//- ${EN}\n{ "oak": "Oak", "${LONG}": "A" }`, TYPO).save(name, text);
    expect(project.diagnostics(name).map(({ code }) => code)).toContain('limit');
    expect(project.codes('src/A.cs')).toEqual(['warning undefined-key']);
  });

  test('substitutions that multiply', () => {
    const lines = Array.from({ length: 12 }, (_, it) => `K${it}: "${`{$K${it + 1}}`.repeat(10)}"`);
    expect(new Project(TERRARIA).save(EN_US, [...lines, 'K12: x'].join('\n')).codes(EN_US)).toContain('warning limit');
  });

  test('a file that is too large', () => {
    const folder = new Folder(VINTAGE_STORY, `//- ${EN}\n{ "oak": "Oak" }\n//- ${DE}\n{}`, TYPO);
    fs.truncateSync(folder.path(DE), 33 * 2 ** 20);
    expect(folder.json('check').diagnostics.map(({ code }) => code)).toEqual(
      expect.arrayContaining(['limit', 'undefined-key']),
    );
  });
});

test.each([
  ['^(.*)-(north|south)-(.*)$', false],
  ['^fig-(?!dry)[a-z+*]+\\*$', false],
  ['^(a+)+$', true],
  ['^(a)\\1$', true],
  ['^.*a.*a.*a.*b$', true],
  [`^${'(a|a)'.repeat(30)}$`, true],
  [`^${'a?'.repeat(30)}$`, true],
])('%s may backtrack badly: %s', (source, verdict) => expect(mayBacktrackBadly(source)).toBe(verdict));

describe('input that is long in one way is checked to its end', () => {
  const MISS = 'Language.GetText("Mods.Lamps.No")';
  test.each([
    ['dollar signs', `${'$'.repeat(300_000)} class A { string B => ${MISS}; }`],
    ['attributes', `${'[A]'.repeat(100_000)} class A { string B => ${MISS}; }`],
    ['uses of a parameter', `class A { void B(string c) { ${'Language.Exists(c);'.repeat(20_000)} ${MISS}; } }`],
    ['settings', `class A : ModConfig { public int ${'b,'.repeat(70_000)}c; string D => ${MISS}; }`],
  ])('%s', (_, code) => {
    expect(new Project(TERRARIA).save('A.cs', code).codes('A.cs')).toEqual(['warning undefined-key']);
  });

  test('comments on one line', () => {
    const entries = Array.from({ length: 20_000 }, (_, it) => `"k${it}": "{0" /* modlang-ignore bad-format */`);
    expect(new Project(VINTAGE_STORY).save(EN, `{ ${entries},\n"last": "{0" }`).codes(EN)).toEqual([
      'warning bad-format',
    ]);
  });
});

test('a file that is full of misses gets no suggestions', () => {
  const messageAmong = (count) =>
    new Project(VINTAGE_STORY, `//- ${EN}\n{ "oak": "Oak" }`)
      .save('A.cs', 'Lang.Get("grove:oat");'.repeat(count))
      .diagnostics('A.cs')[0].message;
  expect([messageAmong(50), messageAmong(51)].map((it) => it.includes('Did you mean'))).toEqual([true, false]);
});

test('a build mask with many stars is matched without backtracking', () => {
  const project = new Project(
    TERRARIA,
    `//- build.txt\nbuildIgnore = ${'*a'.repeat(20)}?b\n//- ${LONG}.cs\nclass A {}`,
  );
  expect(project.mod.layout.codeFiles).toHaveLength(1);
});

test('names that objects have are keys like any other', () => {
  const project = new Project(
    CONTENT_PACK,
    `//- ${DEFAULT}\n{ "__proto__": "A", "constructor": "B" }`,
    `//- content.json\n{ "Format": "2.0.0", "Changes": [{ "Action": "EditData", "Target": "Data/Tools", "Fields": { "__proto__": { "constructor": "{{i18n:__proto__}} {{i18n:toString}}" } } }] }`,
  );
  expect(project.diagnostics('content.json').map(({ code, key }) => key ?? code)).toEqual(['asset', 'toString']);
});

test('files that include each other, and a binary one, stop nothing', () => {
  const including = (name, more = '') => `{ "Changes": [{ "Action": "Include", "FromFile": "${name}"${more} }] }`;
  const project = new Project(
    CONTENT_PACK,
    `//- ${DEFAULT}\n{}\n//- content.json\n${including('a.json')}\n//- a.json\n${including('content.json', ', "LocalTokens": { "a": "{{i18n:b}}" }')}`,
  );
  project.save('i18n/fr.json', Buffer.from([0x89, 0x50, 0, 0xff, 0]));
  expect([project.codes('a.json'), project.codes('i18n/fr.json')]).toEqual([
    ['warning patch', 'warning undefined-key'],
    ['error encoding'],
  ]);
});

describe('nothing is written outside the project', () => {
  test.skipIf(process.platform === 'win32')('through a link', () => {
    const folder = new Folder(VINTAGE_STORY, '//- lang-src/grove/en.json\n{ "a": { "b": "B" } }');
    const outside = path.join(folder.root, '..', 'outside');
    fs.mkdirSync(outside);
    fs.symlinkSync(outside, folder.path('assets'));
    expect(folder.run('build')).toMatchObject({ status: 1, stderr: expect.stringContaining('outside') });
    expect(fs.readdirSync(outside)).toEqual([]);
  });

  test('through the name of a locale', () => {
    const folder = new Folder(
      VINTAGE_STORY,
      `//- ${EN}\n{ "oak": "Oak" }\n//- a.csv\nkey,translation\ngrove:oak,Eiche`,
    );
    expect(folder.run('import', 'a.csv', '--locale', '../../../../de').status).toBe(2);
  });
});
