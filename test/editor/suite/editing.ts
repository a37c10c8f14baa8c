import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { ask, execute, onDisk, replace, show, uriOf } from './editor';

const PACK = '[CP] Night Market Stall';
const [CONTENT, DEFAULT, FR] = ['content.json', 'i18n/default.json', 'i18n/fr.json'].map((name) => `${PACK}/${name}`);
const textOf = async (name) => (await vscode.workspace.openTextDocument(uriOf(name))).getText();

async function moveTo(name, needle) {
  const document = await show(name);
  const position = document.positionAt(document.getText().indexOf(needle) + needle.length);
  vscode.window.activeTextEditor.selection = new vscode.Selection(position, position);
  return { uri: document.uri, position };
}

export const editing = {
  async 'finds references, and keys by their text'() {
    assert.equal((await ask('Reference', DEFAULT, 'marisol.hel')).length, 3);
    const symbols = await execute('vscode.executeWorkspaceSymbolProvider', 'peppers');
    assert.ok(symbols.some(({ containerName }) => containerName.startsWith('marisol.chat.2')));
  },

  async 'shows texts inline in the preview language, and lenses when asked'() {
    const settings = vscode.workspace.getConfiguration('modlang');
    await settings.update('previewLanguage', 'fr', true);
    await settings.update('codeLens', true, true);
    const { uri, lineCount } = await show(CONTENT);
    await eventually(async () =>
      assert.match(
        (await execute('vscode.executeInlayHintProvider', uri, new vscode.Range(0, 0, lineCount - 1, 0)))[0].label,
        /^C'est toi/,
      ),
    );
    const lenses = await execute('vscode.executeCodeLensProvider', (await show(DEFAULT)).uri, 9);
    assert.equal(lenses[1].command.title, '1 reference · untranslated in fr');
  },

  async 'renames a key in every file'() {
    const { uri, position } = await moveTo(CONTENT, 'marisol.hel');
    await vscode.workspace.applyEdit(
      await execute('vscode.executeDocumentRenameProvider', uri, position, 'marisol.greeting'),
    );
    for (const name of [CONTENT, DEFAULT, FR]) assert.match(await textOf(name), /marisol\.greeting/);
  },

  async 'renames a prefix'() {
    await moveTo(DEFAULT, 'marisol.ch');
    await execute('modlang.renamePrefix', { from: 'marisol.chat.', to: 'marisol.talk.' });
    assert.match(await textOf(CONTENT), /i18n:marisol\.talk\.\{\{Random/);
  },

  async 'edits a translation, copies a key and orders a file'() {
    await moveTo(DEFAULT, 'marisol.talk.2');
    await execute('modlang.editTranslation', { locale: 'fr', text: 'Mes "piments"' });
    assert.match(await textOf(FR), /talk\.1": "",\s+"marisol\.talk\.2": "Mes \\"piments\\"",/);
    await execute('modlang.copyKey');
    assert.equal(await vscode.env.clipboard.readText(), 'marisol.talk.2');

    await replace(
      FR,
      '"config.prices.name"',
      '"marisol.talk.3": "",\n  "config.prices.description": "Combien",\n  "config.prices.name"',
    );
    await execute('modlang.orderLikeBase');
    assert.match(await textOf(FR), /prices\.name[^]*prices\.description/);
  },

  async 'extracts a text'() {
    await replace(CONTENT, '"Mon"', '"Sun": "Closed on {{DayOfWeek}}",\n"Mon"');
    await moveTo(CONTENT, 'Closed');
    await execute('modlang.extract', { key: 'marisol.closed' });
    assert.match(await textOf(DEFAULT), /"marisol\.closed": "Closed on \{\{dayOfWeek\}\}"/);
  },

  async 'adds a language'() {
    await show(DEFAULT);
    await execute('modlang.addLanguage', { locale: 'de' });
    assert.match(onDisk(`${PACK}/i18n/de.json`), /"Prices", \/\/ TODO/);
  },
};
