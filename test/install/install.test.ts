// The command as people get it: away from the checkout and its node_modules.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { BINARY, Folder } from '../support/folder';
import { EN, VINTAGE_STORY } from '../support/mods';

const MOD = `${VINTAGE_STORY}
  //- ${EN}
  { "oak": "Old oak" }
  //- A.cs
  class A { string B() => Lang.Get("grove:oak") + Lang.Get("grove:oka"); }
`;

function run(command, args, cwd, more = {}) {
  // npm passes its settings on to scripts, and among them the folder of this project.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/i.test(name),
  );
  return spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...Object.fromEntries(inherited), VINTAGE_STORY: 'none', ...more },
    timeout: 280_000,
  });
}

function expectToWork(folder, program) {
  expect(run(program, ['check'], folder.root)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"grove:oka" is not defined'),
  });
  // These load files of their own.
  expect(run(program, ['export', '--locale', 'de', '--out', 'de.csv'], folder.root).status).toBe(0);
  expect(run(program, ['export', '--locale', 'de', '--out', 'de.xlsx'], folder.root).status).toBe(0);
  expect(run(program, ['lsp', '--stdio'], folder.root).stderr).toBe('');
}

describe.skipIf(process.platform === 'win32')('the command', { timeout: 300_000 }, () => {
  test('runs from npm pack', () => {
    const folder = new Folder(MOD);
    const prefix = folder.path('../tools');
    const packed = run('npm', ['pack', '--silent', '--pack-destination', folder.root], '.')
      .stdout.trim()
      .split('\n')
      .at(-1);
    expect(
      run('npm', ['install', '--global', '--offline', '--prefix', prefix, folder.path(packed)], folder.root),
    ).toMatchObject({ status: 0 });
    expectToWork(folder, path.join(prefix, 'bin/modlang'));
  });

  test.each([
    ['in a project', [], 'node_modules/.bin/modlang'],
    ['globally', ['--global', '--install-links', '--prefix', '.'], 'bin/modlang'],
  ])('runs from a git URL, installed %s', (_, flags, program) => {
    const folder = new Folder(MOD);
    folder.write('../tools/package.json', '{}');
    expect(run('npm', ['install', ...flags, `git+${pathToFileURL('.').href}`], folder.path('../tools'))).toMatchObject({
      status: 0,
    });
    expectToWork(folder, folder.path(`../tools/${program}`));
  });

  test('serves Neovim with the set-up of the manual', () => {
    const folder = new Folder(MOD);
    const [, setUp] = /```lua\n([^]*?)```/.exec(fs.readFileSync('docs/editor.md', 'utf8'));
    folder.write('../bin/modlang', `#!/bin/sh\nexec "${process.execPath}" "${BINARY}" "$@"\n`);
    fs.chmodSync(folder.path('../bin/modlang'), 0o755);
    folder.write('../init.lua', setUp);
    const args = [
      '--headless',
      '-n',
      '-i',
      'NONE',
      '-u',
      '../init.lua',
      'A.cs',
      '-S',
      path.resolve('test/install/askNeovim.lua'),
    ];
    const { stdout } = run('nvim', args, folder.root, {
      PATH: `${folder.path('../bin')}:${process.env.PATH}`,
      XDG_CACHE_HOME: folder.path('..'),
    });
    expect(JSON.parse(stdout)).toEqual({
      codes: ['undefined-key'],
      hover: expect.stringContaining('Old oak'),
      definition: expect.stringMatching(/en\.json$/),
    });
  });
});
