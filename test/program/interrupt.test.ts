import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { BINARY, Folder } from '../support/folder';
import { EN, VINTAGE_STORY } from '../support/mods';

/** Makes the program send itself a signal as soon as it has replaced a file. */
const interrupter = (signal) => `
  const fs = require('node:fs');
  const { renameSync } = fs;
  fs.renameSync = (from, to) => {
    renameSync(from, to);
    process.kill(process.pid, '${signal}');
  };
`;

// On Windows, a process cannot send itself a signal that can be caught.
test.runIf(process.platform !== 'win32').each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  '%s stops a rename only when all files are written',
  (signal) => {
    const names = ['A.cs', 'B.cs', 'C.cs'];
    const code = names.map((name) => `//- ${name}\nLang.Get("grove:oak");`);
    const folder = new Folder(VINTAGE_STORY, `//- ${EN}\n{ "oak": "Oak" }`, ...code);
    folder.write('../interrupter.cjs', interrupter(signal));
    const args = ['--require', '../interrupter.cjs', BINARY, 'rename', 'oak', 'elm'];
    const result = spawnSync(process.execPath, args, {
      cwd: folder.root,
      env: { ...process.env, VINTAGE_STORY: 'none' },
    });

    expect([...names, EN].filter((name) => !folder.text(name).includes('elm'))).toEqual([]);
    expect(fs.readdirSync(folder.root).filter((name) => name.endsWith('.tmp'))).toEqual([]);
    expect(result.signal).toBe(signal);
  },
);
