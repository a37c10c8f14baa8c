import fc from 'fast-check';
import { distance } from 'fastest-levenshtein';
import { expect, test } from 'vitest';
import { nearest } from '../../server/src/text/nearest';
import { SEEDED } from '../support/cases';

const word = fc.string({ unit: fc.constantFrom(...'abAB.'), maxLength: 7 });

test('the nearest word is the one that measuring them all would find', () => {
  const property = fc.property(word, fc.array(word), fc.nat(4), (typed, candidates, mostTypos) => {
    const typosIn = (it) => distance(typed.toLowerCase(), it.toLowerCase());
    const [best] = candidates.toSorted().sort((a, b) => typosIn(a) - typosIn(b));
    expect(nearest(typed, candidates, mostTypos)).toBe(
      best !== undefined && typosIn(best) <= mostTypos ? best : undefined,
    );
  });
  fc.assert(property, { ...SEEDED, numRuns: 2000 });
});
