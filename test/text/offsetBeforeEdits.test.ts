import { expect, test } from 'vitest';
import { applyEdits, insertAt, replaceSpan } from '../../server/src/text/edit';
import { offsetBeforeEdits } from '../../server/src/text/offsetBeforeEdits';

const before = 'one two three four';
const edits = [insertAt(before.indexOf(' four'), '!!'), replaceSpan({ start: 4, end: 7 }, 'seventeen')];
const after = applyEdits(before, edits);

test.each([
  ['before all edits', 'one', 'one'],
  ['inside new text', 'teen', 'two'],
  ['between two edits', 'three', 'three'],
  ['after all edits', 'four', 'four'],
])('an offset %s is mapped back', (_, now, then) => {
  expect(offsetBeforeEdits(after.indexOf(now), edits)).toBe(before.indexOf(then));
});
