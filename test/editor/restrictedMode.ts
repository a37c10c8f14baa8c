// The editor's own test runner trusts every workspace, so these steps click and type.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually';
import { runCommand, startCodeServer } from './harness/codeServer';
import { makeScratch } from './harness/scratch';

const SETTINGS = { 'security.workspace.trust.startupPrompt': 'never', 'files.autoSave': 'off' };

export async function useRestrictedMode() {
  const { scratch, workspace } = makeScratch();
  const mod = path.join(workspace, 'orchard');
  const [source, flat] = ['lang-src/orchard/fr.json', 'assets/orchard/lang/fr.json'].map((it) => path.join(mod, it));
  fs.mkdirSync(path.dirname(source), { recursive: true });
  fs.writeFileSync(source, '{ "press": { "title": "Pressoir" } }');

  const { page, open, close } = await startCodeServer(scratch, { settings: SETTINGS, asksForTrust: true });
  async function editAndSave() {
    await page.getByRole('tab', { name: 'fr.json' }).click();
    await page.locator('.view-line', { hasText: 'Pressoir' }).click();
    await page.keyboard.press('End');
    await page.keyboard.type(' ');
    const before = fs.readFileSync(source, 'utf8');
    await page.keyboard.press('Control+s');
    await eventually(() => assert.notEqual(fs.readFileSync(source, 'utf8'), before));
  }

  await open(mod, { openFile: source });
  await page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  await page.getByText('% translated').waitFor();
  await editAndSave();
  // A hover is answered after the save, so the server has had its chance to write.
  await page.locator('.view-line').getByText('"title"').hover();
  await page.locator('.monaco-hover', { hasText: 'Fruit press' }).waitFor();
  assert.equal(fs.existsSync(flat), false);

  await runCommand(page, 'Manage Workspace Trust');
  await page.getByRole('button', { name: /^Trust$|^Trust,/ }).click();
  await page.locator('.statusbar').getByText('Restricted Mode').waitFor({ state: 'hidden' });
  await eventually(async () => {
    await editAndSave();
    assert.ok(fs.existsSync(flat));
  });
  await close();
  console.log('In Restricted Mode a save writes no other file, until the folder is trusted.');
}
