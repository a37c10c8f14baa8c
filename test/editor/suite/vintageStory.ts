import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { codesIn, completions, definitionLine, execute, hoverText, onDisk, replace, show, uriOf } from './editor';

const CODE = 'orchard/src/BlockPress.cs';
const EN = 'orchard/assets/orchard/lang/en.json';
const SOURCE = 'orchard/lang-src/orchard/en.json';
const PAGE = 'orchard/assets/orchard/config/handbook/orchard.json';

export const vintageStory = {
  'reports closed files with no configuration': () =>
    eventually(() => assert.deepEqual(codesIn(CODE), ['undefined-key', 'undefined-key'])),

  async 'hovers, completes and goes to the definition'() {
    assert.match(await hoverText(CODE, 'orchard:press-ti'), /Fruit press[^]*Obstpresse/);
    assert.match(await definitionLine(PAGE, 'orchard:guide-ti'), /Growing an orchard/);
    assert.ok((await completions(CODE, '"orchard:press-')).includes('orchard:press-help-'));
  },

  async "keeps the editor's JSON checker off a mod's files, and only off those"() {
    const [other, page, lang] = [await show('not-a-mod/lang/en.json'), await show(PAGE), await show(EN)];
    await show('not-a-mod/lang/en.json');
    await eventually(() => assert.deepEqual(codesIn('not-a-mod/lang/en.json'), ['json']));
    await eventually(() =>
      assert.deepEqual([other.languageId, page.languageId, lang.languageId], ['json', 'modlang-json', 'jsonc']),
    );
    await eventually(() => assert.deepEqual([codesIn(PAGE), codesIn(EN)], [[], ['shadowed-wildcard']]));
  },

  async 'adds the domain as a quick fix'() {
    const { uri } = await show(CODE);
    const { range } = vscode.languages.getDiagnostics(uri).find(({ message }) => message.includes('prefix'));
    const [fix] = await execute('vscode.executeCodeActionProvider', uri, range, 'quickfix');
    await vscode.workspace.applyEdit(fix.edit);
    assert.match((await show(CODE)).getText(), /"orchard:press-help-turn"/);
    await eventually(() => assert.equal(codesIn(CODE).filter((code) => code === 'undefined-key').length, 1));
  },

  async 'follows a key through a wrapper, and an edit of the wrapper'() {
    assert.match(await hoverText(CODE, 'Help("tu'), /Turn the screw/);
    await replace('orchard/src/Texts.cs', 'press-help-', 'press-hlp-');
    await eventually(() =>
      assert.ok(vscode.languages.getDiagnostics(uriOf(CODE)).some(({ message }) => message.includes('press-hlp-turn'))),
    );
    await execute('undo');
  },

  async 'leads from the code of an item to its names'() {
    assert.match(await hoverText('orchard/assets/orchard/itemtypes/fig.json', '"fi'), /Fig[^]*Dried fig/);
  },

  async 'follows a file that is renamed on disk'() {
    const [from, to] = ['es', 'es-es'].map((code) => `orchard/assets/orchard/lang/${code}.json`);
    fs.renameSync(uriOf(from).fsPath, uriOf(to).fsPath);
    await eventually(() =>
      assert.deepEqual(
        [codesIn(from), vscode.languages.getDiagnostics(uriOf(to))[0].code],
        [[], 'missing-translation'],
      ),
    );
  },

  async 'folds flat keys by their prefix'() {
    const folds = await execute('vscode.executeFoldingRangeProvider', (await show(EN)).uri);
    assert.ok(folds.some(({ start, end }) => start === 2 && end === 5));
  },

  async 'converts to a nested source and builds it on save'() {
    const flat = (await show(EN)).getText();
    await execute('modlang.convertToNested', 'file');
    assert.match(onDisk(SOURCE), /"fig": \{\s+\/\/ Fruit\s+"fresh": "Fig"/);
    assert.equal(onDisk(EN), flat);

    await eventually(async () => assert.match(await definitionLine(CODE, 'orchard:press-ti'), /"title"/));
    await (await replace(SOURCE, 'Fruit press', 'Cider press')).save();
    await eventually(() => assert.equal(JSON.parse(onDisk(EN))['press-title'], 'Cider press'));
  },
};
