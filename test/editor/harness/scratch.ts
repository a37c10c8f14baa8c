import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A folder that lasts as long as the process, with a copy of the examples to work on. */
export function makeScratch() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'modlang-'));
  process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  const workspace = path.join(scratch, 'examples');
  fs.cpSync('examples', workspace, { recursive: true });
  return { scratch, workspace };
}
