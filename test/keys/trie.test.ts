import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchesPattern, patternOfGlob } from '../../server/src/symbols/pattern';
import { KeyTrie } from '../../server/src/symbols/trie';
import { SEEDED } from '../support/cases';

const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 });

test('a trie answers as a plain set would after any additions and removals', () => {
  const property = fc.property(
    fc.array(fc.array(textOf('ab-:'), { size: 'medium' }), { minLength: 1 }),
    textOf('ab-:'),
    (versions, prefix) => {
      const trie = new KeyTrie('-:');
      for (const version of versions) trie.assign(new Set(version));
      const keys = [...new Set(versions.at(-1))].sort();
      const startingWith = (start) => keys.filter((key) => key.startsWith(start));
      expect([...trie.startingWith(prefix)].sort()).toEqual(startingWith(prefix));
      for (const { length, count, sample } of trie.branchesAfter(prefix)) {
        expect(startingWith(prefix)).toContain(sample);
        expect(startingWith(sample.slice(0, length))).toHaveLength(count);
      }
    },
  );
  fc.assert(property, SEEDED);
});

test('a pattern matches what the same regular expression does', () => {
  const property = fc.property(textOf('ab*'), textOf('ab'), (glob, key) => {
    expect(matchesPattern(patternOfGlob(glob), key)).toBe(new RegExp(`^${glob.replaceAll('*', '.*')}$`).test(key));
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});
