import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, editsBetween, insertAt, replaceSpan } from '../../server/src/text/edit';

test('edits apply in the order of their places, and insertions at one place in their own', () => {
  const edits = [
    replaceSpan({ start: 3, end: 4 }, 'D'),
    replaceSpan({ start: 1, end: 2 }, 'B'),
    insertAt(1, '1'),
    insertAt(1, '2'),
    insertAt(0, '0'),
  ];
  expect(applyEdits('abcde', edits)).toBe('0a12BcDe');
});

test.each([
  ['same', 'same', []],
  ['a-b-c', 'a-xy-c', [{ start: 2, end: 3, text: 'xy' }]],
  ['aa', 'aaa', [{ start: 2, end: 2, text: 'a' }]],
  ['a\r\nb', 'a\rb', [{ start: 1, end: 3, text: '\r' }]],
  ['a\nb', 'a\r\nb', [{ start: 1, end: 2, text: '\r\n' }]],
  ['a😀b', 'a😁b', [{ start: 1, end: 3, text: '😁' }]],
])('the edit between %j and %j is as small as an editor can take', (before, after, edits) => {
  expect(editsBetween(before, after)).toEqual(edits);
});

test('the edit between any two texts gives the second, and splits no character or line end', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\r', '\n', '😀', '😁', '🈀', 'x'.repeat(3000)), maxLength: 6 });
  const isInsidePair = (whole, offset) => /^(\r\n|.)$/u.test(whole.slice(offset - 1, offset + 1).padEnd(2, '-'));
  fc.assert(
    fc.property(text, text, text, text, (head, removed, added, tail) => {
      const [before, after] = [head + removed + tail, head + added + tail];
      const edits = editsBetween(before, after);
      expect(applyEdits(before, edits)).toBe(after);
      for (const { start, end } of edits) {
        expect(start).toBeLessThanOrEqual(end);
        expect([isInsidePair(before, start), isInsidePair(before, end)]).toEqual([false, false]);
      }
    }),
    { numRuns: 500, seed: 1 },
  );
});
