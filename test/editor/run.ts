// Runs the suite against the packaged extension: in desktop VS Code where that can be had, else in code-server.

import fs from 'node:fs';
import path from 'node:path';
import { startCodeServer } from './harness/codeServer';
import { findDesktop, runOnDesktop } from './harness/desktop';
import { makeRunner, runAndExit, runInBrowser } from './harness/runner';
import { makeScratch } from './harness/scratch';
import { useRenameDialog } from './renameDialog';
import { useRestrictedMode } from './restrictedMode';
import { useTable } from './table';
import { typeInTable } from './tableTyping';

/** On a fresh machine, the editor has to be installed first. */
const TIME_LIMIT_MS = 900_000;

runAndExit(async () => {
  const { scratch, workspace } = makeScratch();
  const runner = makeRunner('test/editor/suite/index.ts');
  fs.mkdirSync(path.join(workspace, 'not-a-mod/lang'), { recursive: true });
  fs.writeFileSync(path.join(workspace, 'not-a-mod/lang/en.json'), '{ "a": 1, }');

  const desktop = await findDesktop();
  if (desktop) return runOnDesktop(desktop, { scratch, workspace }, runner);
  await useRestrictedMode();
  const editor = await startCodeServer(scratch);
  await typeInTable(editor, scratch);
  await useTable(editor, workspace);
  await useRenameDialog(editor, workspace);
  await runInBrowser(editor, workspace, runner, /^[1-9]\d* passed, 0 failed$/);
}, TIME_LIMIT_MS);
