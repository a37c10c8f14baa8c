import fs from 'node:fs';
import fc from 'fast-check';
import Hjson from 'hjson';
import { getNodeValue } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { hjson } from '../../server/src/syntax/hjson/fileFormat';
import { membersOf, spanOf } from '../../server/src/syntax/tree';
import { tableOf } from '../../server/src/workspace/langFile';
import { readCases, SEEDED } from '../support/cases';
import { Project } from '../support/fixture';
import { TERRARIA } from '../support/mods';

const FILE = 'en-US.hjson';

function expectAgreement(cases) {
  const project = new Project(TERRARIA);
  for (const { text, entries } of cases) {
    const { loaded, hasSyntaxError } = project.save(FILE, text).langFile(FILE);
    const table = [...tableOf(project.mod.game, loaded).values()];
    expect(hasSyntaxError ? null : table.map(({ key, value }) => [key, value]), text).toEqual(entries);
  }
}

test('agrees with Hjson for .NET on every dialect case', () =>
  expectAgreement(readCases('test/data/hjson-dialect.jsonl')));

// The Hjson project's own suite is not ours to keep here.
const PUBLIC_SUITE = process.env.HJSON_SUITE ?? '';
test.runIf(fs.existsSync(PUBLIC_SUITE))('agrees on the cases in $HJSON_SUITE', () =>
  expectAgreement(readCases(PUBLIC_SUITE)),
);

const awkwardText = fc.string({
  unit: fc.constantFrom(...'ab1 \n\t"\'\\#/*{}[],:é'.split(''), 'true', "'''"),
  maxLength: 8,
});

test('reads what the hjson package writes', () => {
  const text = awkwardText.filter((it) => !/^\s|\s$|'/.test(it));
  const property = fc.property(
    fc.dictionary(fc.constantFrom('a', 'b.c', 'd e'), fc.oneof(text, fc.record({ inner: text }))),
    (value) => {
      expect(JSON.stringify(getNodeValue(hjson.parse(Hjson.stringify(value)).root))).toBe(JSON.stringify(value));
    },
  );
  fc.assert(property, SEEDED);
});

test('reads back whatever it writes', () => {
  const property = fc.property(awkwardText, awkwardText, (name, text) => {
    const { root, error } = hjson.parse(`${hjson.writeName(name)}: ${hjson.writeText(text)}\nnext: 1`);
    expect([error, ...membersOf(root).map((it) => [it.name, it.value.value])]).toEqual([
      undefined,
      [name, text],
      ['next', 1],
    ]);
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});

test('accepts any text and points only inside it', () => {
  const property = fc.property(
    fc.array(awkwardText).map((it) => it.join('\na: ')),
    (text) => {
      const { root, error = { start: 0, end: 0 } } = hjson.parse(text);
      for (const { start, end } of [error, spanOf(root)])
        expect(0 <= start && start <= end && end <= text.length).toBe(true);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
  expect(hjson.parse('a: {\n'.repeat(50_000)).error.message).toMatch(/levels deep/);
});

test('knows where each character of a block stands', () => {
  const text = "a:\r\n\t'''\r\n\tone\r\n\t\ttwo\r\n\t'''";
  const [{ value }] = membersOf(hjson.parse(text).root);
  expect(value.value).toBe('one\n\ttwo');
  expect(hjson.offsetsIn(text, spanOf(value))(value.value.indexOf('two'))).toBe(text.indexOf('two'));
});

describe('a trap is reported at its cause and fixed', () => {
  test.each([
    ['B: {0} hp', 'error syntax', '{0} hp'],
    ['B: {0:P1} more', 'error syntax', '{0:P1} more'],
    ['B: [i:5] Bar', 'error syntax', '[i:5] Bar'],
    ["B: 'Tis so", 'error syntax', "'Tis so"],
    ['B: "Hi" she said', 'error syntax', '"Hi" she said'],
    ['B: 1,000 gold', 'error syntax', '1,000 gold'],
    ["B: ''''''", 'error syntax', ''],
    ['B:', 'warning syntax', ''],
    ['B: #1 fan', 'warning syntax', '#1 fan'],
  ])('%s', (line, code, meant) => {
    const project = new Project(TERRARIA).save(FILE, `X: {\n\tA: one\n\t${line}\n\tC: three\n}\nY: four`);
    expect(project.codes(FILE)).toEqual([code]);
    expect(project.lineOf({ path: project.path(FILE), ...project.diagnostics(FILE)[0] })).toBe(`${FILE}:3`);
    project.fix(FILE);
    expect(project.langFile(FILE).loaded.map(({ value }) => value)).toEqual(['one', meant, 'three', 'four']);
  });

  test('a repeated object', () => {
    const project = new Project(TERRARIA).save(FILE, 'X: {\n\t# note\n\tA: one\n}\n\nX: {\n\tB: two\n}');
    expect(project.fix(FILE)).toBe('X: {\n\t# note\n\tA: one\n\tB: two\n}');
  });

  test.each(['B', 'B C: x', 'B： x', 'B: "x', 'B:\n\tD: {\n\t}', 'B C: {\n\t}'])(
    '%j keeps the entries around it',
    (line) => {
      const project = new Project(TERRARIA).save(FILE, `X: {\n\tA: one\n\t${line}\n\tC: three\n}\nY: four`);
      expect(project.codes(FILE)).toEqual(['error syntax']);
      expect(project.langFile(FILE).entries.map(({ key }) => key)).toEqual(expect.arrayContaining(['X.A', 'X.C', 'Y']));
    },
  );
});
