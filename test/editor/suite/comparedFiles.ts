// What the JSON features are compared on, in an editor without Modlang and in one with it.

import assert from 'node:assert/strict';
import http from 'node:http';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { PATCH_SCHEMA } from '../patchSchema';
import { execute, uriOf, withSetting, write } from './editor';

export const IN_MOD = 'orchard/assets/orchard/config/compared';
/** Where the first editor leaves its features for the second. */
export const RECORD = '../without-modlang.json';

export const strict = (head = '') => `{${head}"Changes": [{"Action": "EditDta", "Target": "a"}]}`;
export const commented = (head = '') => `// note\n${strict(head)}`;
export const dialect = (head = '') => `// note\n{${head}Changes: [{Action: 'EditDta', Target: 'a',},],}`;

export const documentOf = (name) =>
  vscode.workspace.textDocuments.find(({ uri }) => String(uri) === String(uriOf(name)));

/** As a user does. `openTextDocument` would keep the document alive after its tab is closed. */
export async function open(name, text = undefined) {
  if (text !== undefined) write(name, text);
  await execute('vscode.open', uriOf(name), { preview: false });
  return eventually(() => documentOf(name) ?? assert.fail(`${name} is not open`));
}

const unquoted = (text) => text.replace(/["']/g, '');

/** What the editor offers in a document, in a form that does not depend on its dialect. */
export async function featuresOf(document) {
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
    formatted: unquoted(formatted)
      .replace(/127.0.0.1:\d+/, 'server')
      .replace(/,$|^\/\/ note\n/gm, ''),
    problems: vscode.languages
      .getDiagnostics(uri)
      .map(({ range, message }) => `${unquoted(document.getText(range))}: ${message}`),
  };
}

/**
 * The ways in which a file gets a schema. Each calls `work` with a path, in which `*` stands for the language,
 * and with the members that the file has to start with.
 */
export const SCHEMA_SOURCES = {
  async 'a $schema beside the file'(work) {
    write(`${IN_MOD}/patch.txt`, JSON.stringify(PATCH_SCHEMA));
    await work(`${IN_MOD}/named-*.json`, '"$schema": "./patch.txt", ');
  },

  async 'a $schema that the editor downloads'(work) {
    const server = http.createServer((_, response) => response.end(JSON.stringify(PATCH_SCHEMA)));
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    const head = `"$schema": "http://127.0.0.1:${server.address().port}/patch.json", `;
    try {
      await withSetting('json.schemaDownload.enable', true, () => work(`${IN_MOD}/web-*.json`, head));
    } finally {
      server.close();
    }
  },

  'a schema that another extension contributes': (work) => work(`${IN_MOD}/contributed-*.json`, ''),

  'a schema from the settings': (work) =>
    withSetting('json.schemas', [{ fileMatch: ['set-*.json'], schema: PATCH_SCHEMA }], () =>
      work(`${IN_MOD}/set-*.json`, ''),
    ),
};
