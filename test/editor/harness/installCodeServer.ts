import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findProgram } from './findProgram';

// The last line of code-server that runs on Node 20.
const VERSION = '4.100.3';

/** Installs code-server into `.editor/` unless it is there, and returns its entry script. */
export function installCodeServer() {
  const home = path.resolve('.editor');
  const server = path.join(home, 'node_modules/code-server');
  const vscode = path.join(server, 'lib/vscode');
  const stamp = path.join(home, `installed-${VERSION}`);
  const run = (command, cwd, env = {}) => execSync(command, { cwd, stdio: 'inherit', env: { ...process.env, ...env } });

  if (!fs.existsSync(stamp)) {
    const ripgrep = findProgram('RIPGREP', ['rg']);
    fs.rmSync(path.join(home, 'node_modules'), { recursive: true, force: true });
    fs.mkdirSync(home, { recursive: true });
    fs.writeFileSync(path.join(home, 'package.json'), '{ "private": true }');

    // Install scripts would download binaries. What is needed is built or linked instead.
    run(`npm install --save-exact --ignore-scripts --loglevel error code-server@${VERSION}`, home);
    run('npm rebuild argon2', home, { npm_config_build_from_source: 'true' });
    for (const folder of [vscode, path.join(vscode, 'extensions')]) {
      run('npm install --omit=dev --ignore-scripts --loglevel error', folder);
    }
    run('npm rebuild @vscode/spdlog native-watchdog', vscode, { JOBS: 'max' });
    fs.symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));
    const ripgrepFolder = path.join(vscode, 'node_modules/@vscode/ripgrep/bin');
    fs.mkdirSync(ripgrepFolder, { recursive: true });
    fs.symlinkSync(ripgrep, path.join(ripgrepFolder, 'rg'));
    fs.writeFileSync(stamp, '');
  }
  return path.join(server, 'out/node/entry.js');
}
