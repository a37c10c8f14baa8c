import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { median, percentile, report } from '../../../bench/timing';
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

  const times = [];
  for (let request = 0; request < REQUESTS; request++) {
    const { index, 0: key } = keys[request % keys.length];
    const position = document.positionAt(index + (request % (key.length + 1)));
    const start = performance.now();
    const { items } = await execute('vscode.executeCompletionItemProvider', document.uri, position);
    times.push(performance.now() - start);
    assert.ok(items.some(({ label }) => /^group\d+\./.test(label.label)));
    await pause(PAUSE_MS);
  }
  report(
    'Completion in the editor',
    `${median(times).toFixed(0)} ms, ${percentile(times, 0.95).toFixed(0)} ms at the 95th percentile`,
  );
}
