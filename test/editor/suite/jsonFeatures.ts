import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { PATCH_SCHEMA } from '../patchSchema';
import {
  commented,
  dialect,
  documentOf,
  featuresOf,
  IN_MOD,
  open,
  RECORD,
  SCHEMA_SOURCES,
  strict,
} from './comparedFiles';
import { execute, onDisk, withSetting, write } from './editor';

const OUTSIDE = 'not-a-mod';

async function close(name) {
  await execute('workbench.action.revertAndCloseActiveEditor');
  await eventually(() => assert.equal(documentOf(name), undefined));
}

/** Each dialect must get all that the editor alone gives to the same file in standard JSON. */
async function compare(name, head) {
  const expected = JSON.parse(onDisk(RECORD))[name];
  for (const [languageId, textWith] of Object.entries({ json: strict, jsonc: commented, 'modlang-json': dialect })) {
    const document = await open(name.replace('*', languageId), textWith(head));
    await eventually(async () => {
      assert.equal(document.languageId, languageId);
      assert.deepEqual(await featuresOf(document), expected);
    });
  }
}

const comparisons = Object.entries(SCHEMA_SOURCES).map(([source, withSchema]) => [
  `are those of the editor alone, with ${source}`,
  () => withSchema(compare),
]);

const becomes = (document, languageId) => eventually(() => assert.equal(document.languageId, languageId));

/** Long enough for a change of language to have come. */
async function stays(document, languageId) {
  await eventually(() => assert.notDeepEqual(vscode.languages.getDiagnostics(document.uri), []));
  await sleep(1500);
  assert.equal(document.languageId, languageId);
}

export const jsonFeatures = {
  ...Object.fromEntries(comparisons),

  async 'have one formatter, so that Format Document asks nothing'() {
    for (const [languageId, text] of Object.entries({ json: strict(), 'modlang-json': dialect() })) {
      const name = `${IN_MOD}/format-${languageId}.json`;
      const document = await open(name, text);
      await becomes(document, languageId);
      await execute('editor.action.formatDocument');
      await eventually(() => assert.ok(document.lineCount > 5));
      await close(name);
    }
  },

  async 'include coloured placeholders in a lang file, and only there'() {
    const colours = async (name, text = undefined) =>
      (await execute('vscode.provideDocumentSemanticTokens', (await open(name, text)).uri))?.data.length ?? 0;
    await eventually(async () => assert.ok((await colours('orchard/assets/orchard/lang/en.json')) > 0));
    assert.equal(await colours(`${OUTSIDE}/colours.json`, '{"a": "{0}"}'), 0);
  },

  async 'stay JSON where the schema allows the comments and commas'() {
    write(`${IN_MOD}/lax.txt`, JSON.stringify({ ...PATCH_SCHEMA, allowComments: true, allowTrailingCommas: true }));
    const text = commented('"$schema": "./lax.txt", ').replace('}]', '},]');
    await stays(await open(`${IN_MOD}/lax.json`, text), 'json');
  },

  async 'stay JSON while an entry is being typed'() {
    const document = await open(`${IN_MOD}/typed.json`, '{"a": 1}');
    await vscode.window.activeTextEditor.edit((edit) => edit.insert(document.positionAt(7), ','));
    await stays(document, 'json');
    await execute('workbench.action.files.save');
    await becomes(document, 'modlang-json');
  },

  async 'keep a language that is picked by hand, also after reopening'() {
    const name = `${IN_MOD}/picked.json`;
    let document = await open(name, dialect());
    await becomes(document, 'modlang-json');
    for (const languageId of ['json', 'jsonc']) {
      await vscode.languages.setTextDocumentLanguage(document, languageId);
      await stays(document, languageId);
      await close(name);
      document = await open(name);
      await becomes(document, languageId);
      await stays(document, languageId);
    }
  },

  'keep a language from files.associations': () =>
    withSetting('files.associations', { 'mine-*.json': 'jsonc' }, async () => {
      await stays(await open(`${IN_MOD}/mine-a.json`, dialect()), 'jsonc');
    }),
};
