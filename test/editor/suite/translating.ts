import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { execute, onDisk, replace, show, uriOf } from './editor';

const MOD = '[CP] Night Market Stall';
const [DEFAULT, FR] = [`${MOD}/i18n/default.json`, `${MOD}/i18n/fr.json`];

export const translating = {
  async 'exports a sheet and imports it when changed'() {
    const { fsPath: path } = uriOf('fr.csv');
    const french = await show(FR);
    await execute('modlang.export', { locale: 'fr', path, onlyWork: false });
    fs.writeFileSync(path, onDisk('fr.csv').replace('Combien', 'Très cher'));
    await execute('modlang.import', { locale: 'fr', path });
    assert.match(french.getText(), /Très cher/);
    await french.save();
  },

  async 'exports a workbook and imports from it what the mod lacks'() {
    const { fsPath: path } = uriOf('fr.xlsx');
    await show(FR);
    await execute('modlang.export', { locale: 'fr', path, onlyWork: false });
    assert.match(onDisk('fr.xlsx'), /^PK/);
    const [text] = /"[^"\n]*Très cher[^"\n]*"/.exec(onDisk(FR));
    const french = await replace(FR, text, '""');
    await execute('modlang.import', { locale: 'fr', path });
    assert.match(french.getText(), /Très cher/);
    await french.save();
  },

  async 'marks a translation whose English text is saved with a change'() {
    await show(DEFAULT);
    await execute('modlang.trackStale');
    await (await replace(DEFAULT, 'lad^lass', 'boy^girl')).save();
    await eventually(() =>
      assert.ok(vscode.languages.getDiagnostics(uriOf(FR)).some(({ code }) => code === 'stale-translation')),
    );
  },
};
