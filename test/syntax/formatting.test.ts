import fc from 'fast-check';
import Hjson from 'hjson';
import * as jsonc from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { fileFormat as smapi } from '../../server/src/games/stardew-valley/translation/langFile';
import { format } from '../../server/src/syntax/formatting/format';
import { hjson } from '../../server/src/syntax/hjson/fileFormat';
import { json } from '../../server/src/syntax/json/fileFormat';
import { applyEdits } from '../../server/src/text/edit';
import { readCases, SEEDED } from '../support/cases';
import { hjsonTexts, jsonTexts } from '../support/untidyTexts';

const SPACES = { indentUnit: '  ' };
const TABS = { indentUnit: '\t' };

const formatted = (fileFormat, text, style = SPACES, selection = undefined) =>
  applyEdits(text, format(fileFormat, text, style, selection));

function factsOf(fileFormat, text) {
  const { root, comments, error } = fileFormat.parse(text);
  const values = (node) => node.children?.map(values) ?? node.value;
  return { error, values: values(root), comments: comments.map(({ start, end }) => text.slice(start, end)) };
}

function expectHarmless(fileFormat, text, style, selection = undefined) {
  const result = formatted(fileFormat, text, style, selection);
  expect(factsOf(fileFormat, result), text).toEqual(factsOf(fileFormat, text));
  expect(result.replace(/\s/g, ''), text).toBe(text.replace(/\s/g, ''));
  if (!selection) expect(format(fileFormat, result, style), text).toEqual([]);
  return result;
}

describe('JSON', () => {
  test.each([
    ["{a:'b',c:[0x1F,,010,],d:{ },}", "{\n  a: 'b',\n  c: [\n    0x1F,\n    ,\n    010,\n  ],\n  d: {},\n}"],
    ['{"a":1,// TODO\n\n\n\n// group\n"b":2}\n\n', '{\n  "a": 1, // TODO\n\n  // group\n  "b": 2\n}\n'],
    ['{/* x */"a":/* y */1/* z */,"b":// w\n2}', '{ /* x */\n  "a": /* y */ 1 /* z */,\n  "b": // w\n    2\n}'],
    ['{\r\n"a"\r\n:\r\n{"b":"two\r\n lines"}}', '{\r\n  "a": {\r\n    "b": "two\r\n lines"\r\n  }\r\n}'],
    ['\n{\u3000"a":\u00a01}', '{\n  "a": 1\n}'],
  ])('%j', (text, expected) => expect(formatted(json, text)).toBe(expected));

  test('can keep its lines', () =>
    expect(formatted(json, '{\na:{b:[1,2]},c:1\n}', { ...TABS, keepsLines: true })).toBe(
      '{\n\ta: { b: [1, 2] }, c: 1\n}',
    ));

  test('ends its last line on request', () =>
    expect(formatted(json, '{}', { ...SPACES, addsFinalLineBreak: true })).toBe('{}\n'));

  test('keeps the curly quotes that SMAPI accepts', () =>
    expect(formatted(smapi, '{“a”:“b, c”}')).toBe('{\n  “a”: “b, c”\n}'));

  test('changes only the selection', () =>
    expect(formatted(json, '{\n"a":1,\n"b":2\n}', SPACES, { start: 9, end: 14 })).toBe('{\n"a":1,\n"b": 2\n}'));

  test("comes out as from the editor's formatter, where that can read it", () =>
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 3 }), (value) => {
        const text = JSON.stringify(value);
        const edits = jsonc.format(text, undefined, { insertSpaces: true, tabSize: 2, eol: '\n' });
        expect(formatted(json, text)).toBe(jsonc.applyEdits(text, edits));
      }),
      SEEDED,
    ));
});

describe('Hjson', () => {
  test.each([
    ['A:{\n  B:   a, b # c  \n// C: d\n      }', 'A: {\n\tB: a, b # c\n\t// C: d\n}'],
    ["A: {\nB: '''\n   one\n\n     two\n   '''\n}", "A: {\n\tB:\n\t\t'''\n\t\tone\n\n\t\t  two\n\t\t'''\n}"],
    ['A:{B:1,C:[1,2]}', 'A: { B: 1, C: [1, 2] }'],
    ['  A:\u3000"quoted"', 'A:\u3000"quoted"'],
  ])('%j', (text, expected) => expect(formatted(hjson, text, TABS)).toBe(expected));

  test('is left alone where a space makes a number of a text', () =>
    expect(format(hjson, 'A:   - \nB: b', TABS)).toEqual([]));

  test('reads the same to the reference parser', () =>
    fc.assert(
      fc.property(hjsonTexts, (text) => {
        expect(Hjson.parse(formatted(hjson, text))).toEqual(Hjson.parse(text));
      }),
      SEEDED,
    ));
});

describe.each([
  ['JSON', json, jsonTexts, 'test/data/json-dialect.jsonl'],
  ['Hjson', hjson, hjsonTexts, 'test/data/hjson-dialect.jsonl'],
])('what the game loads from %s, and every comment', (_, fileFormat, texts, cases) => {
  const styles = fc.record({ indentUnit: fc.constantFrom('\t', '  ', '    '), keepsLines: fc.boolean() });

  test('is kept in random files, none of which is passed over', () =>
    fc.assert(
      fc.property(texts, styles, (text, style) => {
        expect(fileFormat.parse(text).error).toBeUndefined();
        expect(expectHarmless(fileFormat, ` ${text}`, style)).toMatch(/^\S/);
      }),
      SEEDED,
    ));

  test('is kept when a selection is formatted', () =>
    fc.assert(
      fc.property(texts, styles, fc.nat(60), fc.nat(60), (text, style, start, length) => {
        expectHarmless(fileFormat, text, style, { start, end: start + length });
      }),
      SEEDED,
    ));

  test('is kept in each dialect case, and a rejected file is not touched', () => {
    for (const { text } of readCases(cases)) {
      if (fileFormat.parse(text).error) expect(format(fileFormat, text, SPACES), text).toEqual([]);
      else expectHarmless(fileFormat, text, SPACES);
    }
  });
});
