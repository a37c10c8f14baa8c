// The table is a web page, out of reach of the editor's own test runner. These steps click and type in it.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually';
import { runCommand } from './harness/codeServer';

const GERMAN = 'orchard/assets/orchard/lang/de.json';

export async function openTable(page) {
  await page.getByText('% translated').waitFor();
  await runCommand(page, 'Open Translation Table');
  const table = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  await table.locator('.cell').first().waitFor();
  return table;
}

export async function useTable({ page, open }, workspace) {
  const file = path.join(workspace, GERMAN);
  const onDisk = () => fs.readFileSync(file, 'utf8');
  const before = onDisk();
  await open(workspace, { openFile: file });
  const table = await openTable(page);
  const { keyboard } = page;
  const cell = table.locator('#active-cell');

  await table.getByRole('searchbox').fill('juice');
  await table.locator('.cell').first().click();
  await keyboard.press('Control+a');
  await keyboard.type('<img src=x> {7}');
  await table.locator('.problems', { hasText: '{7}' }).waitFor();
  assert.equal(await table.locator('img').count(), 0);
  await keyboard.press('Escape');
  await table.getByRole('searchbox').fill('');

  await keyboard.press('Control+Enter');
  await keyboard.press('Control+a');
  await keyboard.type('Ganz "neu"');
  await keyboard.press('Control+s');
  await eventually(() => assert.ok(onDisk().includes('"Ganz \\"neu\\""')));

  await keyboard.press('Control+z');
  await eventually(async () => assert.doesNotMatch(await cell.innerText(), /Ganz/));
  await table.getByRole('button', { name: 'Save' }).click();
  await eventually(() => assert.equal(onDisk(), before));
  console.log('The table checks, writes and undoes what is typed.');
}
