import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { execute, onDisk, replace, show, uriOf, withSetting, write } from './editor';

const [ENGLISH, GERMAN] = ['en', 'de'].map((locale) => `vault/assets/vault/lang/${locale}.json`);
const CODE = 'vault/Vault.cs';
const MOD = {
  'vault/modinfo.json': '{ "type": "code", "modid": "vault", "name": "Vault", "version": "1.0.0" }',
  [ENGLISH]: '{\n  "door": "Door",\n  "key-iron": "Iron key",\n  "key-gold": "Gold key"\n}\n',
  [GERMAN]: '{\n  "door": "Tür",\n  "key-iron": "Eisen",\n  "key-gold": "Gold"\n}\n',
  [CODE]: 'class Vault\n{\n    string Door => Lang.Get("vault:door");\n    string Hint => "Turn the wheel";\n}\n',
};

const whileReadOnly = (name, work) => withSetting('files.readonlyInclude', { [name]: true }, work);

async function moveTo(name, needle) {
  const document = await show(name);
  const position = document.positionAt(document.getText().indexOf(needle) + 1);
  vscode.window.activeTextEditor.selection = new vscode.Selection(position, position);
  return position;
}

const rename = async () =>
  execute('vscode.executeDocumentRenameProvider', uriOf(ENGLISH), await moveTo(ENGLISH, 'door'), 'gate');

async function openMod() {
  if (!fs.existsSync(uriOf(CODE).fsPath)) for (const [name, text] of Object.entries(MOD)) write(name, text);
  await eventually(async () => assert.equal((await rename()).size, 3));
}

async function assertUnchanged() {
  for (const [name, text] of Object.entries(MOD)) {
    assert.equal((await vscode.workspace.openTextDocument(uriOf(name))).getText(), text);
    assert.equal(onDisk(name), text);
  }
}

const assertRenameIsRefused = () => assert.rejects(rename, /lang\/de\.json is read-only\. Nothing was changed\./);

export const readOnlyFiles = {
  async 'refuse a rename, whether by a setting, for the session or on disk'() {
    await openMod();
    await whileReadOnly(GERMAN, assertRenameIsRefused);

    await show(GERMAN);
    await execute('workbench.action.files.setActiveEditorReadonlyInSession');
    await assertRenameIsRefused();
    await show(GERMAN);
    await execute('workbench.action.files.resetActiveEditorReadonlyInSession');

    fs.chmodSync(uriOf(GERMAN).fsPath, 0o444);
    await assertRenameIsRefused();
    fs.chmodSync(uriOf(GERMAN).fsPath, 0o644);
  },

  async 'are not touched by the check'() {
    const changedAt = () => Object.keys(MOD).map((name) => fs.statSync(uriOf(name).fsPath).mtimeMs);
    await openMod();
    const before = changedAt();
    await rename();
    assert.deepEqual(changedAt(), before);
  },

  async 'keep a command from changing the other files'() {
    await openMod();
    await whileReadOnly(ENGLISH, async () => {
      await moveTo(CODE, 'Turn');
      await execute('modlang.extract', { key: 'vault:hint' });
      await execute('modlang.renamePrefix', { from: 'vault:key-', to: 'vault:lock-' });
    });
    await assertUnchanged();
  },

  async 'are not created empty'() {
    const french = GERMAN.replace('de.json', 'fr.json');
    await openMod();
    await whileReadOnly(french, () => execute('modlang.addLanguage', { locale: 'fr' }));
    assert.equal(fs.existsSync(uriOf(french).fsPath), false);
  },

  async 'leave a code action without its edit'() {
    await openMod();
    const position = await moveTo(CODE, 'Turn');
    const range = new vscode.Range(position, position);
    // An action comes with its edit if its kind is asked for. Otherwise the edit is fetched in a second step.
    async function extractions(kind) {
      const actions = await execute('vscode.executeCodeActionProvider', uriOf(CODE), range, kind, 9);
      return actions.filter((action) => action.kind?.value.startsWith('refactor.extract') && action.edit);
    }
    for (const kind of ['refactor.extract', undefined]) {
      assert.notDeepEqual(await extractions(kind), []);
      await whileReadOnly(ENGLISH, async () => assert.deepEqual(await extractions(kind), []));
    }
  },

  async 'refuse an edit that the server sends'() {
    const source = 'vault/lang-src/vault/de.json';
    await openMod();
    await show(GERMAN);
    await execute('modlang.convertToNested', 'file');
    assert.match(onDisk(source), /Tür/);
    await (await replace(GERMAN, 'Tür', 'Tor')).save();

    // The server asks what to do with the changed flat file. The first button carries the change into the source.
    async function carry() {
      let isAnswered = false;
      await execute('notifications.clearAll');
      void execute('modlang.buildFile', String(uriOf(source))).then(() => (isAnswered = true));
      await eventually(async () => {
        await execute('notification.acceptPrimaryAction');
        assert.ok(isAnswered);
      });
      return (await vscode.workspace.openTextDocument(uriOf(source))).getText();
    }
    await whileReadOnly(source, async () => assert.match(await carry(), /Tür/));
    assert.match(await carry(), /Tor/);
  },
};
