// npm run bench [-- folder]

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { GAMES } from '../server/src/games';
import { disk } from '../server/src/host/disk';
import { normalizePath } from '../server/src/text/paths';
import { Workspace } from '../server/src/workspace/workspace';
import { benchColdCheck, benchGrowth } from './cold';
import { generateMod, LARGE } from './generate';
import { benchHeap } from './heap';
import { benchKeystrokes } from './keystrokes';
import { benchReaders } from './readers';
import { benchRename } from './rename';
import { benchRequests } from './requests';

function workspaceAt(folder: string): Workspace {
  const workspace = new Workspace(disk, GAMES);
  workspace.setRoots([normalizePath(path.resolve(folder))]);
  return workspace;
}

async function benchAll(given: string | undefined, scratch: string): Promise<void> {
  benchHeap(workspaceAt(generateMod(path.join(scratch, 'tiny'), { keys: 200, locales: 3, files: 8 })));
  const folder = given ?? generateMod(path.join(scratch, 'large'), LARGE);
  const [largest] = workspaceAt(folder).mods.toSorted((a, b) => b.files.size - a.files.size);
  if (!largest) throw new Error(`There is no mod in ${folder}.`);
  benchColdCheck(folder);
  benchRequests(largest);
  await benchKeystrokes(largest);
  benchReaders(largest);
  if (given !== undefined) return;
  benchGrowth(scratch);
  benchRename(scratch);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'modlang-bench-'));
void benchAll(process.argv[2], scratch).finally(() => fs.rmSync(scratch, { recursive: true }));
