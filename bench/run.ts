// npm run bench [-- folder]

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { normalizePath } from '../server/src/text/paths';
import { benchColdCheck, benchGrowth } from './cold';
import { generateMod } from './generate';
import { benchReaders } from './readers';
import { benchHeap, benchServer } from './warm';

const [given] = process.argv.slice(2);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'modlang-bench-'));
try {
  benchHeap(normalizePath(generateMod(path.join(scratch, 'tiny'), { keys: 200, locales: 3, files: 8 })));
  const folder = given ?? generateMod(path.join(scratch, 'large'), { keys: 17_500, locales: 10, files: 1000 });
  benchColdCheck(folder);
  benchReaders(benchServer(normalizePath(path.resolve(folder))));
  if (given === undefined) benchGrowth(scratch);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
