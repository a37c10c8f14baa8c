import fc from 'fast-check';
import { parse, parseTree } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { Rewritten } from '../../client/src/schemaHelp/rewritten';
import { parseJson } from '../../server/src/syntax/json/parser';
import { strictEdits } from '../../server/src/syntax/json/strict';
import { SEEDED } from '../support/cases';
import { jsonTexts } from '../support/untidyTexts';

const strictOf = (text, cursor = undefined) => new Rewritten(text, strictEdits(text, cursor));

test.each([
  [`{a: 'say "hi"', /* c */ b: [0x1F, 010, .5,, 1,],}`, '{"a": "say \\"hi\\"", /* c */ "b": [31, 8, 0.5,null, 1 ] }'],
  ['{ "a": tr, Act }', '{ "a": tr, Act }'],
  ['{ "a": "half\n}', '{ "a": "half\n}'],
])('%j in standard JSON is %j', (text, expected) => expect(strictOf(text).text).toBe(expected));

test('the comma before the cursor stays', () => expect(strictOf('{"a": [1,], }', 12).text).toBe('{"a": [1 ], }'));

test('every name and value is valid, and found again at its place', () => {
  const leavesOf = (node) => node.children?.flatMap(leavesOf) ?? [node];
  const textOf = ({ type, value }) => (type === 'string' ? value : type);
  fc.assert(
    fc.property(jsonTexts, (text) => {
      const strict = strictOf(text);
      const errors = [];
      parse(strict.text, errors);
      expect(errors).toEqual([]);
      const before = leavesOf(parseJson(text).root);
      const after = leavesOf(parseTree(strict.text));
      expect(after.map(textOf)).toEqual(before.map(textOf));
      const edges = (nodes) => nodes.flatMap(({ offset, length }) => [offset, offset + length]);
      expect(edges(after).map((offset) => strict.toOriginal(offset))).toEqual(edges(before));
      expect(edges(before).map((offset) => strict.fromOriginal(offset))).toEqual(edges(after));
    }),
    SEEDED,
  );
});
