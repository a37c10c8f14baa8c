import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { report, summaryOf } from '../../../bench/timing';
import { eventually } from '../eventually';
import { execute, show, uriOf } from '../suite/editor';

const REQUESTS = 100;
/** As between two keys of someone who types fast. */
const PAUSE_MS = 100;
const SETTLE_MS = 15_000;

/** The entry point that the extension host calls. */
export async function run() {
  const document = await show('src/part0/Stall0.cs');
  const keys = [...document.getText().matchAll(/group\d+\.line\d+/g)];
  await eventually(() => assert.ok(vscode.languages.getDiagnostics(uriOf('i18n/default.json')).length > 0));
  await pause(SETTLE_MS);

  async function timeCompletion(offset) {
    await pause(PAUSE_MS);
    const start = performance.now();
    const { items } = await execute('vscode.executeCompletionItemProvider', document.uri, document.positionAt(offset));
    return { time: performance.now() - start, hasKeys: items.some(({ label }) => /^group\d+\./.test(label.label)) };
  }

  const [inKeys, elsewhere] = [[], []];
  for (let request = 0; request < REQUESTS; request++) {
    const { index, 0: key } = keys[request % keys.length];
    inKeys.push(await timeCompletion(index + (request % (key.length + 1))));
    elsewhere.push(await timeCompletion(document.getText().indexOf('total')));
  }
  assert.ok(inKeys.every(({ hasKeys }) => hasKeys));
  report('The editor alone, outside a key', summaryOf(elsewhere.map(({ time }) => time)));
  report('Completion in the editor', summaryOf(inKeys.map(({ time }) => time)));
}
