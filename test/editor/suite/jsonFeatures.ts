// Modlang leaves files outside a mod alone, so a file there shows what the editor does without it.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { PATCH_SCHEMA } from '../patchSchema';
import { execute, uriOf } from './editor';

const IN_MOD = 'orchard/assets/orchard/config/compared';
const OUTSIDE = 'not-a-mod';

const strict = (head = '') => `{${head}"Changes": [{"Action": "EditDta", "Target": "a"}]}`;
const commented = (head = '') => `// note\n${strict(head)}`;
const dialect = (head = '') => `// note\n{${head}Changes: [{Action: 'EditDta', Target: 'a',},],}`;

function write(name, text) {
  fs.mkdirSync(path.dirname(uriOf(name).fsPath), { recursive: true });
  fs.writeFileSync(uriOf(name).fsPath, text);
}

const documentOf = (name) => vscode.workspace.textDocuments.find(({ uri }) => String(uri) === String(uriOf(name)));

/** As a user does. `openTextDocument` would keep the document alive after its tab is closed. */
async function open(name, text = undefined) {
  if (text !== undefined) write(name, text);
  await execute('vscode.open', uriOf(name), { preview: false });
  return eventually(() => documentOf(name) ?? assert.fail(`${name} is not open`));
}

async function close(name) {
  await execute('workbench.action.revertAndCloseActiveEditor');
  await eventually(() => assert.equal(documentOf(name), undefined));
}

const unquoted = (text) => text.replace(/["']/g, '');

/** What the editor offers in a document, in a form that does not depend on its dialect. */
async function featuresOf(document) {
  const { uri } = document;
  const text = document.getText();
  const ask = (provider, ...rest) => execute(`vscode.execute${provider}Provider`, uri, ...rest);
  const at = (needle, shift) => document.positionAt(text.indexOf(needle) + shift);
  const offers = async (position) =>
    (await ask('CompletionItem', position)).items
      .map(({ label, range }) => unquoted(`${label.label ?? label} for ${document.getText(range.replacing ?? range)}`))
      .sort();
  const names = (symbols) => symbols.map(({ name, children }) => [name, names(children)]);

  let formatted = text;
  for (const { range, newText } of ((await ask('FormatDocument', { tabSize: 2, insertSpaces: true })) ?? []).reverse())
    formatted =
      formatted.slice(0, document.offsetAt(range.start)) + newText + formatted.slice(document.offsetAt(range.end));
  return {
    values: await offers(at('EditDta', 2)),
    fields: await offers(at('Target', 2)),
    hover: (await ask('Hover', at('Action', 2))).flatMap(({ contents }) => contents.map(({ value }) => value)),
    outline: names((await ask('DocumentSymbol')) ?? []),
    formatted: unquoted(formatted).replace(/,$|^\/\/ note\n/gm, ''),
    problems: vscode.languages
      .getDiagnostics(uri)
      .map(({ range, message }) => `${unquoted(document.getText(range))}: ${message}`),
  };
}

/** `name` has a `*` for the dialect. */
async function compare(name, head = '') {
  const plain = await open(`${OUTSIDE}/${name.replace('*', 'plain')}`, strict(head));
  const expected = await eventually(async () => {
    const features = await featuresOf(plain);
    assert.deepEqual(features.values, ['EditData for EditDta', 'Load for EditDta']);
    assert.ok(features.fields.includes('Priority for Target'));
    assert.match(features.hover.join(), /What the patch does/);
    assert.match(features.problems.join(), /^EditDta: Value is not accepted/);
    assert.match(features.formatted, /\n {6}Action/);
    assert.notDeepEqual(features.outline, []);
    return features;
  });
  for (const [languageId, textWith] of Object.entries({ json: strict, jsonc: commented, 'modlang-json': dialect })) {
    const document = await open(`${IN_MOD}/${name.replace('*', languageId)}`, textWith(head));
    await eventually(async () => {
      assert.equal(document.languageId, languageId);
      assert.deepEqual(await featuresOf(document), expected);
    });
  }
}

async function withSetting(name, value, work) {
  const set = (to) => vscode.workspace.getConfiguration().update(name, to, vscode.ConfigurationTarget.Global);
  const before = vscode.workspace.getConfiguration().inspect(name).globalValue;
  await set(value);
  try {
    await work();
  } finally {
    await set(before);
  }
}

const becomes = (document, languageId) => eventually(() => assert.equal(document.languageId, languageId));

/** Long enough for a change of language to have come. */
async function stays(document, languageId) {
  await eventually(() => assert.notDeepEqual(vscode.languages.getDiagnostics(document.uri), []));
  await sleep(1500);
  assert.equal(document.languageId, languageId);
}

export const jsonFeatures = {
  async 'are those of the editor alone, with a $schema beside the file'() {
    for (const folder of [IN_MOD, OUTSIDE]) write(`${folder}/patch.txt`, JSON.stringify(PATCH_SCHEMA));
    await compare('named-*.json', '"$schema": "./patch.txt", ');
  },

  async 'with a $schema that the editor downloads'() {
    const server = http.createServer((_, response) => response.end(JSON.stringify(PATCH_SCHEMA)));
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const head = `"$schema": "http://127.0.0.1:${server.address().port}/patch.json", `;
    await withSetting('json.schemaDownload.enable', true, () => compare('web-*.json', head)).finally(() =>
      server.close(),
    );
  },

  'with a schema that another extension contributes': () => compare('contributed-*.json'),

  'with a schema from the settings': () =>
    withSetting('json.schemas', [{ fileMatch: ['set-*.json'], schema: PATCH_SCHEMA }], () => compare('set-*.json')),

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
