// Times completion from inside the editor, on the large generated mod.

import path from 'node:path';
import { generateMod, LARGE } from '../../../bench/generate';
import { startCodeServer } from '../harness/codeServer';
import { makeRunner, runAndExit, runInBrowser } from '../harness/runner';
import { makeScratch } from '../harness/scratch';

runAndExit(async () => {
  const { scratch } = makeScratch();
  const workspace = generateMod(path.join(scratch, 'large'), LARGE);
  const runner = makeRunner('test/editor/benchmark/completion.ts');
  await runInBrowser(await startCodeServer(scratch), workspace, runner, /^Completion/);
});
