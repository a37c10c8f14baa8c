import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { downloadAndUnzipVSCode, resolveCliArgsFromVSCodeExecutablePath, runTests } from '@vscode/test-electron';

export async function findDesktop() {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return hasDisplay ? downloadAndUnzipVSCode().catch(() => undefined) : undefined;
}

export async function runOnDesktop(vscodeExecutablePath, { scratch, workspace }, runner) {
  const folders = ['--extensions-dir', path.join(scratch, 'extensions'), '--user-data-dir', path.join(scratch, 'data')];
  const [cli, ...args] = resolveCliArgsFromVSCodeExecutablePath(vscodeExecutablePath, { reuseMachineInstall: true });
  // On Windows the command line is a batch file, which only a shell runs.
  const shell = process.platform === 'win32';
  const [command, ...rest] = [cli, ...args, ...folders, '--install-extension', path.resolve('modlang.vsix')].map(
    (it) => (shell ? `"${it}"` : it),
  );
  spawnSync(command, rest, { stdio: 'inherit', shell });
  await runTests({ vscodeExecutablePath, ...runner, launchArgs: [workspace, ...folders] });
}
