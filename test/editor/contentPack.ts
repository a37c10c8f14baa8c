// A pack author's first minutes in the example pack, by keyboard and mouse.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually';
import { runCommand } from './harness/codeServer';

/** `look` is called at each step that is worth a picture. */
export async function useContentPack({ page, open }, workspace, look = async (_name) => {}) {
  const folder = path.join(workspace, '../Fenmoor');
  fs.cpSync(path.join(workspace, '[CP] Fenmoor Ferry'), folder, { recursive: true });
  const onDisk = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const hover = page.locator('.monaco-hover:visible');

  /** Puts the cursor at the end of some text. */
  async function goTo(name, needle) {
    const linesBefore = onDisk(name)
      .slice(0, onDisk(name).indexOf(needle) + needle.length)
      .split('\n');
    const [line, column] = [linesBefore.length, linesBefore.at(-1).length + 1];
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+p');
    await page.keyboard.type(`${name}:${line}:${column}`);
    await page
      .locator('.quick-input-list .monaco-list-row', { hasText: path.basename(name) })
      .first()
      .waitFor();
    await page.keyboard.press('Enter');
    await page.getByText(`Ln ${line}, Col ${column}`).waitFor();
  }

  async function rename(newName) {
    await page.keyboard.press('F2');
    await page.locator('.rename-box input:visible').fill(newName);
    await page.keyboard.press('Enter');
  }

  await open(folder, { openFile: path.join(folder, 'content.json') });
  await page.locator('.statusbar-item[id*=previewLanguage]').waitFor();

  await goTo('content.json', '"assets/objects_da');
  await runCommand(page, 'Show or Focus Hover');
  await hover.locator('img[src^="data:image/png"]').waitFor();
  await look('file-hover');

  await goTo('content.json', 'data/sto');
  await rename('story/ferry.json');
  await eventually(() => assert.match(onDisk('story/ferry.json'), /The crossing/));
  await runCommand(page, 'File: Save All Files');
  await eventually(() => assert.match(onDisk('content.json'), /data\/items\.json, story\/ferry\.json/));

  await goTo('content.json', 'objects_{{Pal');
  await rename('Light');
  await page.locator('.monaco-dialog-box').getByText('config.json').waitFor();
  await look('rename-setting');
  await page.getByRole('button', { name: 'Rename anyway' }).click();
  await page.locator('.view-line', { hasText: 'objects_{{Light}}' }).waitFor();
  await runCommand(page, 'File: Save All Files');
  await eventually(() => assert.match(onDisk('content.json'), /"Light": \{/));
  console.log("A pack's files and tokens are shown and renamed.");
}
