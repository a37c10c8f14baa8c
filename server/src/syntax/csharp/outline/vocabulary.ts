const UNDERSCORE = 95;
/** The filter has half a bit for each character of code. Fewer would give more false positives, and more searches. */
const CHARACTERS_PER_CELL = 64;

/** Takes one more ASCII character of a word into its hash, which starts at 0. */
export const extendHash = (hash: number, code: number): number => (Math.imul(hash, 31) + code) | 0;

/** Hashes a word as the skimmer does, to which all letters beyond ASCII are underscores. */
export function hashOfWord(word: string): number {
  let hash = 0;
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    hash = extendHash(hash, code > 127 ? UNDERSCORE : code);
  }
  return hash;
}

/** Fibonacci hashing, which spreads similar hashes over all bits. */
const scatter = (hash: number): number => Math.imul(hash, 0x9e3779b1);
/** The two bits of a cell that stand for a word. */
const bitsFor = (scattered: number): number => (1 << (scattered >>> 27)) | (1 << (scattered >>> 22));

/** The words of a file as a Bloom filter, so that a search for a name can pass over nearly all files unread. */
export class Vocabulary {
  private readonly cells: Int32Array;
  private readonly mask: number;

  constructor(textLength: number) {
    this.mask = 2 ** (32 - Math.clz32(textLength / CHARACTERS_PER_CELL)) - 1;
    this.cells = new Int32Array(this.mask + 1);
  }

  add(hash: number): void {
    const scattered = scatter(hash);
    const cell = (scattered >>> 8) & this.mask;
    this.cells[cell] = (this.cells[cell] ?? 0) | bitsFor(scattered);
  }

  mayHaveAny(hashes: readonly number[]): boolean {
    for (const hash of hashes) if (this.mayHave(hash)) return true;
    return false;
  }

  mayHave(hash: number): boolean {
    const scattered = scatter(hash);
    const bits = bitsFor(scattered);
    return ((this.cells[(scattered >>> 8) & this.mask] ?? 0) & bits) === bits;
  }
}
