// The editor's own test runner refuses to show dialogs. These steps press F2 and click in one.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually';

const MOD = {
  'modinfo.json': '{ "type": "code", "modid": "kiln", "name": "Kiln", "version": "1.0.0" }',
  'assets/kiln/lang/en.json': '{\n  "glaze": "Glaze"\n}\n',
  'Kiln.cs':
    'class Kiln\n{\n    const string Id = "kiln:glaze";\n    string Title => Lang.Get(Id);\n    void Save() => game.StoreData(Id, data);\n}\n',
};

export async function useRenameDialog({ page, open }, workspace) {
  const folder = path.join(workspace, '../kiln');
  for (const [name, text] of Object.entries(MOD)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  const english = path.join(folder, 'assets/kiln/lang/en.json');
  await open(folder, { openFile: english });
  await page.locator('.statusbar-item[id*=previewLanguage]').waitFor();
  const dialog = page.locator('.monaco-dialog-box');

  async function askForRename() {
    await page.locator('.tab', { hasText: 'en.json' }).click();
    await page.locator('.view-line').getByText('"glaze"', { exact: true }).click();
    await page.keyboard.press('F2');
    await page.locator('.rename-box input').fill('enamel');
    await page.keyboard.press('Enter');
    await dialog.getByText('is not renamed yet: 1 place would break').waitFor();
  }

  await askForRename();
  await dialog.getByRole('button', { name: 'Show the place' }).click();
  await page.locator('.tab.active', { hasText: 'Kiln.cs' }).waitFor();
  await page.getByText('Ln 4,').waitFor();

  await askForRename();
  await dialog.getByRole('button', { name: 'Rename anyway' }).click();
  await page.locator('.view-line', { hasText: 'enamel' }).waitFor();
  await page.keyboard.press('Control+s');
  await eventually(() => assert.match(fs.readFileSync(english, 'utf8'), /"enamel"/));
  assert.equal(fs.readFileSync(path.join(folder, 'Kiln.cs'), 'utf8'), MOD['Kiln.cs']);
  console.log('A rename that would break a lookup asks first, and shows the place.');
}
