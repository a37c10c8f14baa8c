import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { eventually } from '../eventually';
import { hoverText } from './editor';

const serverId = () =>
  execFileSync('pgrep', ['-P', String(process.pid), '-f', 'modlang.js'], { encoding: 'utf8' }).trim();

export const recovery = {
  async 'starts the server again after a crash'() {
    if (process.platform === 'win32') this.skip();
    const crashed = serverId();
    process.kill(Number(crashed), 'SIGKILL');
    await eventually(async () => {
      assert.notEqual(serverId(), crashed);
      assert.match(await hoverText('orchard/modinfo.json', '"modi'), /domain/);
    });
  },
};
