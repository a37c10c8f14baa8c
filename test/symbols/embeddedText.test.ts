import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EmbeddedText } from '../../server/src/symbols/embeddedText';
import { json } from '../../server/src/syntax/json/fileFormat';
import { applyEdits, replaceSpan } from '../../server/src/text/edit';
import { SEEDED } from '../support/cases';

const embedded = (source) => EmbeddedText.of(json.parse(source).root, { path: 'a.json', text: source }, json);
const sourceOf = (source, part) => source.slice(part.locate().start, part.locate().end);

test('a part lies where its escapes are written', () => {
  const source = String.raw`"a\\b/ \u00e9\"x\" /c"`;
  const parts = embedded(source).split('/');
  expect(parts.map((part) => sourceOf(source, part.trim()))).toEqual([String.raw`a\\b`, String.raw`\u00e9\"x\"`, 'c']);
});

test('writing any text over any part changes just that part of the decoded string', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '"', "'", '\\', '\n', 'é', '/') });
  const property = fc.property(text, text, text, text, fc.constantFrom('"', "'"), (head, old, tail, fresh, quote) => {
    const source = json.writeText(head + old + tail, quote);
    const part = embedded(source).slice(head.length, head.length + old.length);
    const edited = applyEdits(source, [replaceSpan(part.locate(), part.encode(fresh))]);
    expect(json.parse(edited).root.value).toBe(head + fresh + tail);
  });
  fc.assert(property, SEEDED);
});

test('a hole hides its separators, and gives a pattern or its known value', () => {
  const holes = [
    { start: 0, end: 6, value: 'Fen' },
    { start: 11, end: 18 },
  ];
  const [known, unknown] = embedded('"{{Id}}_A, x{{a,b}}y"').withHoles(holes).split(',');
  expect(known.value).toBe('Fen_A');
  expect(unknown.trim().pattern()).toEqual(['x', 'y']);
  expect(unknown.written).toBe(' x{{a,b}}y');
  expect([known.hasUnknownHole, unknown.hasUnknownHole]).toEqual([false, true]);
});

test('a new name keeps the known holes that fit it', () => {
  const name = embedded('"{{Id}}_A"').withHoles([{ start: 0, end: 6, value: 'Fen' }]);
  expect([name.spell('Fen_B'), name.spell('Other')]).toEqual(['{{Id}}_B', 'Other']);
});

test('decodings nest, from the inside out when writing', () => {
  const source = String.raw`"say \"a\\\"b\" now"`;
  const quoted = embedded(source).slice(5, 9);
  const inner = quoted.decodedAs(
    'a"b',
    (index) => [0, 1, 3, 4][index],
    (text) => text.replaceAll('"', '\\"'),
  );
  expect(sourceOf(source, inner.slice(2))).toBe('b');
  expect(inner.encode('"')).toBe(String.raw`\\\"`);
});
