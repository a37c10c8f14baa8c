import fs from 'node:fs';
import path from 'node:path';
import { format } from 'node:util';
import { buildSync } from 'esbuild';
import { PATCH_SCHEMA } from '../patchSchema';

const RUNNER = path.resolve('.editor/runner');

/** The editor runs tests only for an extension under development, so one stands in. It also contributes a schema. */
export function makeRunner(entry) {
  const manifest = {
    name: 'runner',
    publisher: 'modlang',
    version: '0.0.0',
    engines: { vscode: '^1.91.0' },
    main: 'main.js',
    activationEvents: [],
    contributes: { jsonValidation: [{ fileMatch: 'contributed-*.json', url: './schema.json' }] },
  };
  const outfile = path.join(RUNNER, 'suite.js');
  buildSync({ entryPoints: [entry], outfile, bundle: true, platform: 'node', external: ['vscode', 'mocha'] });
  fs.writeFileSync(path.join(RUNNER, 'package.json'), JSON.stringify(manifest));
  fs.writeFileSync(path.join(RUNNER, 'schema.json'), JSON.stringify(PATCH_SCHEMA));
  fs.writeFileSync(path.join(RUNNER, 'main.js'), 'exports.activate = () => {};');
  return { extensionDevelopmentPath: RUNNER, extensionTestsPath: outfile };
}

/** Prints what the runner logs. A crashed extension host reports success, so `lastLine` has to be seen as well. */
export async function runInBrowser({ page, open }, workspace, runner, lastLine) {
  let hasFinished = false;
  await page.exposeFunction('codeAutomationLog', (_level, args) => {
    const line = format(...args);
    hasFinished ||= lastLine.test(line);
    if (!line.includes('builtin extensions')) console.log(line);
  });
  let exit;
  const status = new Promise((resolve) => (exit = resolve));
  await page.exposeFunction('codeAutomationExit', exit);
  await open(workspace, runner);
  if ((await status) !== 0 || !hasFinished) throw new Error('The run in the editor failed.');
}

/** The editor's processes would keep a script alive after its work. */
export function runAndExit(work, timeLimitMs = 300_000) {
  const fail = (reason) => {
    console.error(reason);
    process.exit(1);
  };
  setTimeout(() => fail('The run in the editor timed out.'), timeLimitMs);
  work().then(() => process.exit(0), fail);
}
