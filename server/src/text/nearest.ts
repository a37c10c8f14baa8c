import { distance } from 'fastest-levenshtein';

/** The candidate that `word` is most likely a mistyping of, if one is within `mostTypos` of it. Case does not count. */
export function nearest(word: string, candidates: Iterable<string>, mostTypos: number): string | undefined {
  const wanted = word.toLowerCase();
  const inReach = [...candidates].filter(({ length }) => Math.abs(length - word.length) <= mostTypos);
  const lowered = inReach.map((it) => it.toLowerCase());
  for (let typos = 0; typos <= mostTypos; typos++) {
    // Each typo spoils at most one piece, so a candidate that has none of them intact need not be measured.
    const pieces = cutInto(wanted, typos + 1);
    const isNear = (it = ''): boolean => pieces.some((piece) => it.includes(piece)) && distance(wanted, it) <= typos;
    const [best] = inReach.filter((_, index) => isNear(lowered[index])).sort();
    if (best !== undefined) return best;
  }
  return undefined;
}

const cutInto = (text: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) =>
    text.slice(Math.floor((index * text.length) / count), Math.floor(((index + 1) * text.length) / count)),
  );
