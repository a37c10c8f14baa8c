import { spawnSync } from 'node:child_process';

const FOUND_PROBLEMS = 1;

console.log('The example mods have deliberate faults. This is what `modlang check examples` finds:\n');
const { status } = spawnSync(process.execPath, ['dist/modlang.js', 'check', 'examples'], { stdio: 'inherit' });

if (status === FOUND_PROBLEMS) {
  console.log(`
To see them in the editor, open this folder in VS Code and press F5. Or install the extension:

  npm run package
  code --install-extension modlang.vsix
  code examples`);
} else {
  console.error(`The checker should have found the faults, but it ended with status ${String(status)}.`);
  process.exitCode = 1;
}
