// Typing in the table, with no pause between keys. What counts is what the lang files hold afterwards.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { eventually } from './eventually';
import { runCommand } from './harness/codeServer';
import { openTable } from './table';

const ROWS = 40;
const keyAt = (row) => `line${String(row).padStart(2, '0')}`;
const ENGLISH = Object.fromEntries(Array.from({ length: ROWS }, (_, row) => [keyAt(row), `Line ${row}`]));
const asFile = (texts) => `${JSON.stringify(texts, undefined, 2)}\n`;
const MARKED = '{\n  "line00": "Old English" // TODO: translate\n}\n';

function makeMod(folder) {
  const manifest = { Name: 'Typing', UniqueID: 'Test.Typing', Version: '1.0.0', EntryDll: 'Typing.dll' };
  fs.mkdirSync(path.join(folder, 'i18n'), { recursive: true });
  fs.writeFileSync(path.join(folder, 'manifest.json'), asFile(manifest));
  fs.writeFileSync(path.join(folder, 'i18n/default.json'), asFile(ENGLISH));
  fs.writeFileSync(path.join(folder, 'i18n/de.json'), MARKED);
  fs.writeFileSync(path.join(folder, 'i18n/fr.json'), '{}\n');
  fs.writeFileSync(path.join(folder, 'i18n/it.json'), '{}\n');
  fs.mkdirSync(path.join(folder, '.vscode'));
  const settings = { 'files.readonlyInclude': { '**/it.json': true }, 'files.autoSave': 'off' };
  fs.writeFileSync(path.join(folder, '.vscode/settings.json'), asFile(settings));
}

/** The words that the steps are written in. */
async function driverFor(page, folder) {
  const { keyboard } = page;
  const table = await openTable(page);
  const devTools = await page.context().newCDPSession(page);
  const fileOf = (locale) => path.join(folder, `i18n/${locale}.json`);
  const read = (locale) => fs.readFileSync(fileOf(locale), 'utf8');
  async function press(...keys) {
    for (const key of keys) await keyboard.press(key);
  }
  return {
    page,
    table,
    read,
    press,
    write: (locale, text) => fs.writeFileSync(fileOf(locale), text),
    type: (text) => keyboard.type(text),
    compose: (text) =>
      devTools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    /** The Enter that an input method takes types no line break. */
    async confirm(text) {
      await devTools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', code: 'Enter' });
      await devTools.send('Input.insertText', { text });
    },
    cell: (row, column = 0) => table.locator(`[data-row="${row}"] [data-column="${column}"]`),
    /** Saves, and expects these texts from `firstRow` on. */
    async saved(texts, { locale = 'de', firstRow = 0 } = {}) {
      await press('Control+s');
      await eventually(() => {
        const file = JSON.parse(read(locale));
        assert.deepEqual(
          texts.map((_, row) => file[keyAt(firstRow + row)]),
          texts,
        );
      });
    },
  };
}

export const STEPS = {
  async 'a marked line is to do until it is accepted'({ table, cell, press, read, saved }) {
    assert.match(await cell(0).innerText(), /missing\s*Old English/);
    await table.locator('.problems', { hasText: 'Still marked TODO' }).waitFor();
    await table.locator('.keys', { hasText: 'F2' }).waitFor();
    await press('Control+Shift+Enter');
    await saved(['Old English']);
    await press('Control+z', 'Control+s');
    await eventually(() => assert.equal(read('de'), MARKED));
  },

  async 'every line arrives, and undo and redo give the files back'({ type, press, read, saved }) {
    const lines = Array.from({ length: ROWS }, (_, row) => `aber "Zeile" ${row}, ganz schnell`);
    await type(`${lines.join('\n')}\n`);
    await saved(lines);
    const typed = read('de');
    await press(...lines.map(() => 'Control+z'), 'Control+s');
    await eventually(() => assert.equal(read('de'), MARKED));
    await press(...lines.map(() => 'Control+y'), 'Control+s');
    await eventually(() => assert.equal(read('de'), typed));
  },

  async 'the keys are those of a spreadsheet'({ table, type, press, saved }) {
    await type('eins');
    await press('Shift+Enter');
    await type('zwei');
    await press('Alt+Enter');
    await type('drei\nfalsch\n');
    await press('Control+z');
    await type('richtig');
    await press('ArrowDown');
    await type('nie');
    await press('Escape');
    await type('Haus');
    await press('Tab', 'Shift+Tab', 'F2');
    await type('tür\nbleibt\n');
    await press('ArrowUp', 'Delete', 'Enter');
    await type('W');
    await press('Control+z');
    assert.equal(await table.locator('.editor').inputValue(), 'aber "Zeile" 4, ganz schnell');
    await press('Control+a');
    await type('vor');
    await press('Control+s');
    await type(' und nach\n');
    await saved(['eins\nzwei\ndrei', 'richtig', 'Haustür', 'bleibt', 'vor und nach']);
  },

  async 'an input method composes on a selected cell'({ page, table, cell, compose, confirm, type, press, saved }) {
    await type('vorher\n');
    await compose('に');
    // The table is refreshed meanwhile.
    await page.waitForTimeout(1500);
    await compose('にほん');
    await confirm('日本');
    // As Safari reports it, after the composition.
    await table.locator('.editor.open').dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
    await compose('ご');
    await confirm('語');
    await press('Enter');
    await compose('한');
    await cell(4).click();
    await type('danach\n');
    await saved(['vorher', '日本語', '한', 'bleibt', 'danach']);
  },

  async 'pasting fills cells, as one step'({ page, table, cell, type, press, read, saved }) {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    const before = read('de');
    await page.evaluate('navigator.clipboard.writeText(\'A\\r\\n"B\\nb"\\r\\n"C"\\tzu weit\\r\\n\')');
    await press('Control+v');
    await table.locator('.notices', { hasText: 'no cell for 1' }).waitFor();
    await saved(['A', 'B\nb', '"C"']);
    await press('Control+z', 'Control+s');
    await eventually(() => assert.equal(read('de'), before));
    await press('Control+Shift+z', 'ArrowDown', 'Control+c', 'ArrowDown', 'Control+v');
    await cell(0).dblclick();
    await type('!\n');
    await saved(['A!', 'B\nb', 'B\nb']);
  },

  async 'leaving keeps the text'({ page, table, cell, type, press, saved }) {
    await type('Zelle');
    await cell(1).click();
    await type('Suche');
    await table.getByRole('searchbox').fill('line02');
    await press('Enter');
    await type('Filter');
    await table.getByRole('searchbox').fill('');
    await cell(3).click();
    await type('vor');
    await table.locator('.details h2').first().click();
    await type('her');
    await page.getByRole('tab', { name: 'manifest.json' }).click();
    await page.getByRole('tab', { name: 'Translations: ' }).click();
    await eventually(async () => assert.ok(await table.locator('.editor').evaluate((box) => box.matches(':focus'))));
    await type(', nachher\n');
    await saved(['Zelle', 'Suche', 'Filter', 'vorher, nachher']);
  },

  async 'Tab goes through the languages, and Enter returns'({ table, cell, type, press, saved }) {
    await table.getByRole('checkbox', { name: 'fr' }).click();
    await cell(0, 1).waitFor();
    for (const text of ['ja', 'oui', 'nein']) {
      await type(text);
      await press('Tab');
    }
    await type('non\ndoch\n');
    await saved(['ja', 'nein', 'doch']);
    await saved(['oui', 'non'], { locale: 'fr' });
  },

  async 'a refused text stays, with its reason'({ table, cell, type, press, read, write, saved }) {
    const intact = read('fr');
    write('fr', '{ "line00": ');
    await eventually(async () => assert.doesNotMatch(await cell(1, 1).innerText(), /non/));
    await press('ArrowRight');
    await type('gardé\n');
    await press('ArrowLeft');
    await type('wei');
    await table.locator('.notices', { hasText: /is not written.*fr\.json.*gardé/ }).waitFor();
    await type('ter\n');
    assert.match(await cell(0, 1).innerText(), /unwritten\s*gardé/);
    await saved(['ja', 'weiter']);
    write('fr', intact);
    await cell(1, 1).getByText('non').waitFor();
    await table.getByRole('button', { name: 'Try again' }).click();
    await saved(['gardé', 'non'], { locale: 'fr' });
  },

  async 'undo spares what was changed in the file'({ table, cell, type, press, read, write, saved }) {
    await press('ArrowRight');
    await type('moi\n');
    await saved(['moi'], { locale: 'fr' });
    const changed = read('fr').replace('moi', 'toi');
    // VS Code can take a write that follows its own save at once for part of that save.
    await eventually(async () => {
      write('fr', changed);
      await cell(0, 1).getByText('toi').waitFor({ timeout: 3000 });
    });
    await press('Control+z');
    await table.locator('.notices', { hasText: 'Cannot undo: fr.json has been changed' }).waitFor();
    await cell(0, 1).getByText('toi').waitFor();
  },

  async 'a text whose key goes does not land on another'({ page, table, type, write, saved }) {
    await type('ver');
    write('default', asFile({ ...ENGLISH, line00: undefined }));
    await page.waitForTimeout(3000);
    await type('waist\nzweite\n');
    await table.locator('.notices', { hasText: /no longer has this key.*verwaist/ }).waitFor();
    await saved(['ja', 'zweite']);
    await table.getByRole('button', { name: 'Discard' }).click();
    write('default', asFile(ENGLISH));
    await table.getByText('line00').waitFor();
  },

  async 'a read-only file refuses the text'({ table, cell, type }) {
    await table.getByRole('checkbox', { name: 'it' }).click();
    await cell(0, 2).click();
    await type('ciao\n');
    await table.locator('.notices', { hasText: /it\.json is read-only.*ciao/ }).waitFor();
  },

  async 'closing it keeps the open edit, and offers what cannot be written'({ page, press, type, read }) {
    await press('ArrowLeft');
    await type('zuletzt');
    await page.getByRole('tab', { name: 'Translations: ' }).click({ button: 'middle' });
    await page.locator('.tab.dirty', { hasText: 'de.json' }).waitFor();
    await page.getByRole('button', { name: 'Copy the text' }).waitFor();
    await runCommand(page, 'File: Save All Files');
    await eventually(() => assert.equal(JSON.parse(read('de')).line00, 'zuletzt'));
  },
};

export async function startTyping({ page, open }, scratch) {
  const folder = path.join(scratch, 'typing');
  makeMod(folder);
  await open(folder, { openFile: path.join(folder, 'manifest.json') });
  return driverFor(page, folder);
}

export async function typeInTable(editor, scratch) {
  const driver = await startTyping(editor, scratch);
  for (const [title, step] of Object.entries(STEPS)) {
    await driver.press('Escape', 'Home', 'ArrowLeft');
    await step(driver);
    console.log(`In the table, ${title}.`);
  }
}
