import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchesPattern, patternOfGlob } from '../../server/src/keys/pattern';
import { KeyTrie } from '../../server/src/keys/trie';
import { SEEDED } from '../support/cases';

const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 6 });

test('a trie answers as a plain set would after any additions and removals', () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.boolean(), textOf('ab-:')), { size: 'medium' }),
    textOf('ab-:'),
    (steps, prefix) => {
      const [trie, keys] = [new KeyTrie('-:'), new Set<string>()];
      for (const [isAdded, key] of steps) {
        if (isAdded) trie.set(key, key);
        else trie.delete(key);
        keys[isAdded ? 'add' : 'delete'](key);
      }
      expect(trie.startingWith(prefix).sort()).toEqual([...keys].filter((key) => key.startsWith(prefix)).sort());
      expect(trie.get(prefix)).toBe(keys.has(prefix) ? prefix : undefined);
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
