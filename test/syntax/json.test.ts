import fc from 'fast-check';
import { getNodeValue, parseTree } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { json } from '../../server/src/syntax/json/fileFormat';
import { parseJson } from '../../server/src/syntax/json/parser';
import { membersOf } from '../../server/src/syntax/tree';
import { readCases, SEEDED } from '../support/cases';
import { Project } from '../support/fixture';
import { DEFAULT, EN, STARDEW_VALLEY, VINTAGE_STORY } from '../support/mods';

const shapeOf = ({ type, offset, length, value, children }) => ({
  type,
  offset,
  length,
  value,
  children: children?.map(shapeOf),
});

test('agrees with Newtonsoft.Json on every dialect case', () => {
  const cases = readCases('test/data/json-dialect.jsonl');
  const project = new Project(VINTAGE_STORY);
  expect(cases).toHaveLength(400);
  for (const { text, entries } of cases) {
    const { loaded, diagnostics } = project.save(EN, text).langFile(EN);
    const isRejected = diagnostics.some(({ severity }) => severity === 'error');
    expect(isRejected ? null : loaded.map(({ name, value }) => [name, value]), text).toEqual(entries);
  }
});

test("agrees with SMAPI's second try at curly quotes", () => {
  const project = new Project(STARDEW_VALLEY);
  for (const { text, entries, entriesAfterCurlyRetry = entries } of readCases('test/data/json-dialect.jsonl')) {
    const { loaded, diagnostics } = project.save(DEFAULT, text).langFile(DEFAULT);
    expect(diagnostics.length > 0 ? null : loaded.map(({ key, value }) => [key, value]), text).toEqual(
      entriesAfterCurlyRetry,
    );
  }
});

test('builds the tree that jsonc-parser builds for plain JSON', () => {
  const property = fc.property(fc.jsonValue({ stringUnit: 'grapheme' }), fc.nat(3), (value, indent) => {
    const text = JSON.stringify(value, undefined, indent);
    const { root, error } = parseJson(text);
    expect(error).toBeUndefined();
    expect(shapeOf(root)).toEqual(shapeOf(parseTree(text)));
  });
  fc.assert(property, SEEDED);
});

test('reads back whatever it writes, and knows where each character went', () => {
  const property = fc.property(
    fc.string({ unit: fc.constantFrom(...'a"\'\\\n\t/é🍐\0') }),
    fc.constantFrom('"', "'"),
    (text, like) => {
      const written = json.writeText(text, like);
      expect(getNodeValue(parseJson(written).root)).toBe(text);
      expect(json.offsetsIn(written, { start: 0, end: written.length })(text.length)).toBe(written.length - 1);
    },
  );
  fc.assert(property, SEEDED);
});

test('accepts any text and points only inside it', () => {
  const pieces = fc.constantFrom(...'{}[]:,"\'\\\n /*a1'.split(''), '//', '/*', '*/', '"a"', 'null');
  const property = fc.property(fc.string({ unit: pieces, maxLength: 40 }), (text) => {
    const { error = { start: 0, end: 0 }, root } = parseJson(text);
    expect(error.start >= 0 && error.start <= error.end && error.end <= text.length).toBe(true);
    expect((root?.offset ?? 0) + (root?.length ?? 0)).toBeLessThanOrEqual(text.length);
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
  expect(parseJson('['.repeat(100_000)).error.message).toMatch(/levels deep/);
});

describe('a half-typed line keeps the entries around it', () => {
  test.each([
    ['"b', /no closing quote/],
    ['"b"', /colon/],
    ['"b":', /no value/],
    ['"b": "x', /no closing quote/],
    ['"b": "x"', /comma is missing/],
    ['"b": x,', /needs quotes/],
    ['"b": "say "hi"",', /quote inside a text/],
    ['"b": "x"，', /full-width comma/],
    ['“b”: "x",', /curly quote/],
    ['"b": "C:\\mods",', /backslash/],
    ['# note', /Comments start with/],
    ['/* note', /never closed/],
  ])('%s', (line, message) => {
    const text = `{\n  "a": "1",\n  ${line}\n  "c": "3"\n}`;
    const { root, error } = parseJson(text);
    expect(error.message).toMatch(message);
    expect(text.slice(0, error.start).split('\n')).toHaveLength(3);
    expect(membersOf(root).map(({ name, value }) => `${name}=${value?.value}`)).toEqual(
      expect.arrayContaining(['a=1', 'c=3']),
    );
  });
});
