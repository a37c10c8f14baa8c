// Runs in an editor that does not have Modlang, and records what it offers for standard JSON.

import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { featuresOf, open, RECORD, SCHEMA_SOURCES, strict } from './comparedFiles';
import { execute, write } from './editor';

/** Waits until the schema is loaded, so that no feature is recorded as empty. */
async function completeFeaturesOf(document) {
  const features = await featuresOf(document);
  assert.deepEqual(features.values, ['EditData for EditDta', 'Load for EditDta']);
  assert.ok(features.fields.includes('Priority for Target'));
  assert.match(features.hover.join(), /What the patch does/);
  assert.match(features.problems.join(), /^EditDta: Value is not accepted/);
  assert.match(features.formatted, /\n {6}Action/);
  assert.notDeepEqual(features.outline, []);
  return features;
}

/** The entry point that the extension host calls. */
export async function run() {
  assert.ok(vscode.extensions.all.every(({ packageJSON }) => packageJSON.name !== 'modlang'));
  const record = {};
  for (const withSchema of Object.values(SCHEMA_SOURCES)) {
    await withSchema(async (name, head) => {
      const document = await open(name.replace('*', 'json'), strict(head));
      record[name] = await eventually(() => completeFeaturesOf(document));
    });
  }
  write(RECORD, JSON.stringify(record));
  await execute('workbench.action.closeAllEditors');
  console.log('Recorded the JSON features of the editor alone.');
}
