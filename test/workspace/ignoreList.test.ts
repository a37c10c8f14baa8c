import fc from 'fast-check';
import ignore from 'ignore';
import { expect, test } from 'vitest';
import { IgnoreList } from '../../server/src/workspace/files/ignoreList';
import { SEEDED } from '../support/cases';

const line = fc.string({
  unit: fc.constantFrom('a', 'B', '.', '/', '*', '**/', '?', '!', '#', ' ', '[ab]', '\\['),
  maxLength: 4,
});
const name = fc.string({ unit: fc.constantFrom('a', 'b', 'A', '[', 'a.', ' b'), minLength: 1, maxLength: 2 });
const path = fc
  .tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom('', '/'))
  .map(([names, end]) => names.join('/') + end);

test('leaving out the patterns that cannot match changes no answer', () => {
  const property = fc.property(fc.array(line, { maxLength: 5 }), path, (lines, relative) => {
    const { ignored, unignored } = ignore({ allowRelativePaths: true }).add(lines).test(relative);
    expect(new IgnoreList(lines).ignores(relative)).toBe(ignored || unignored ? ignored : undefined);
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});
