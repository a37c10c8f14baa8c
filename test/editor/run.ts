// Runs the suite against the packaged extension: in desktop VS Code where that can be had, else in code-server.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { format } from 'node:util';
import { downloadAndUnzipVSCode, resolveCliArgsFromVSCodeExecutablePath, runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import { startCodeServer } from './codeServer';
import { makeScratch } from './scratch';
import { useTable } from './table';

const TIME_LIMIT_MS = 300_000;
const { scratch, workspace } = makeScratch();
/** The editor runs tests only for an extension under development, so an empty one stands in. */
const runner = path.resolve('.editor/runner');
const suite = path.join(runner, 'suite.js');

function prepare() {
  const manifest = {
    name: 'runner',
    publisher: 'modlang',
    version: '0.0.0',
    engines: { vscode: '^1.91.0' },
    main: 'main.js',
    activationEvents: [],
  };
  buildSync({
    entryPoints: ['test/editor/suite.ts'],
    outfile: suite,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  fs.writeFileSync(path.join(runner, 'package.json'), JSON.stringify(manifest));
  fs.writeFileSync(path.join(runner, 'main.js'), 'exports.activate = () => {};');
  fs.mkdirSync(path.join(workspace, 'not-a-mod/lang'), { recursive: true });
  fs.writeFileSync(path.join(workspace, 'not-a-mod/lang/en.json'), '{ "a": 1, }');
}

async function findDesktop() {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return hasDisplay ? downloadAndUnzipVSCode().catch(() => undefined) : undefined;
}

async function runOnDesktop(vscodeExecutablePath) {
  const folders = ['--extensions-dir', path.join(scratch, 'extensions'), '--user-data-dir', path.join(scratch, 'data')];
  const [cli, ...args] = resolveCliArgsFromVSCodeExecutablePath(vscodeExecutablePath, { reuseMachineInstall: true });
  // On Windows the command line is a batch file, which only a shell runs.
  const shell = process.platform === 'win32';
  const [command, ...rest] = [cli, ...args, ...folders, '--install-extension', path.resolve('modlang.vsix')].map(
    (it) => (shell ? `"${it}"` : it),
  );
  spawnSync(command, rest, { stdio: 'inherit', shell });
  await runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: runner,
    extensionTestsPath: suite,
    launchArgs: [workspace, ...folders],
  });
}

async function runInCodeServer() {
  const { page, open } = await startCodeServer(scratch);
  setTimeout(() => fail('The editor suite timed out.'), TIME_LIMIT_MS);
  await useTable(page, open, workspace);
  // A crashed extension host reports success, so the summary line has to be seen as well.
  let hasPassed = false;
  await page.exposeFunction('codeAutomationLog', (_level, args) => {
    const line = format(...args);
    hasPassed ||= /^[1-9]\d* passed, 0 failed$/.test(line);
    console.log(line);
  });
  await page.exposeFunction('codeAutomationExit', (status) => process.exit(status === 0 && hasPassed ? 0 : 1));
  await open(workspace, { extensionDevelopmentPath: runner, extensionTestsPath: suite });
}

function fail(reason) {
  console.error(reason);
  process.exit(1);
}

prepare();
findDesktop()
  .then((desktop) => (desktop ? runOnDesktop(desktop) : runInCodeServer()))
  .catch(fail);
