import fs from 'node:fs';

/** Texts with the verdict of the game's own parser library. */
export const readCases = (file) =>
  fs
    .readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

export const SEEDED = { seed: 20261220, numRuns: 300 };
