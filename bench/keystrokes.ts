// From a keystroke to fresh diagnostics, in the built server and over its protocol.

import { spawn } from 'node:child_process';
import { setTimeout as pause } from 'node:timers/promises';
import { createMessageConnection, type MessageConnection } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { INDEX_CHANGED } from '../server/src/lsp/contract';
import { DEBOUNCE_MS } from '../server/src/lsp/diagnostics';
import { positionAt } from '../server/src/text/lines';
import type { SourceFile } from '../server/src/text/sourceFile';
import type { LangFile } from '../server/src/workspace/langFile';
import type { Mod } from '../server/src/workspace/mod';
import { namesIn } from './names';
import { report, spread, summaryOf } from './timing';

const CURSORS = 10;
const KEYSTROKES_AT_CURSOR = 4;
/** How long the server gets to check the files that are not open. */
const FIRST_SCAN_MS = 8000;

interface Cursor {
  readonly file: SourceFile;
  readonly offset: number;
}

export async function benchKeystrokes(mod: Mod): Promise<void> {
  const server = spawn(process.execPath, ['dist/modlang.js', 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const editor = new Editor(createMessageConnection(server.stdout, server.stdin));
  await editor.open(mod.layout.root);
  for (const [name, cursors] of cursorsIn(mod)) {
    const times: number[] = [];
    for (const cursor of cursors) times.push(...(await editor.typeAt(cursor)));
    if (times.length > 0) report(`Keystroke in ${name}`, summaryOf(times));
  }
  editor.connection.dispose();
  server.kill();
}

const megabytesOf = ({ source }: LangFile): number => Buffer.byteLength(source.text) / 1e6;

function cursorsIn(mod: Mod): [name: string, cursors: Cursor[]][] {
  const keys = mod.references.all.filter(
    ({ path, editableRanges }) => editableRanges.length > 0 && mod.files.get(path) === 'code',
  );
  const inKeys: Cursor[] = [];
  const inOtherCode: Cursor[] = [];
  for (const { path, end } of spread(keys, CURSORS)) {
    const file = mod.read(path);
    if (!file) continue;
    inKeys.push({ file, offset: end });
    inOtherCode.push({ file, offset: file.text.indexOf(';', end) + 1 });
  }
  const groups: [string, Cursor[]][] = [
    ['a key in C#', inKeys],
    ['other C#', inOtherCode],
  ];

  const names = spread(namesIn(mod), CURSORS * 3);
  const inNames: Cursor[] = [];
  for (const { path, end } of names) {
    const file = mod.read(path);
    if (file) inNames.push({ file, offset: end });
  }
  groups.push(['a name in a data file', inNames]);

  const [largest] = mod.langFiles.toSorted((a, b) => megabytesOf(b) - megabytesOf(a));
  if (largest) {
    const entries = spread(largest.entries, CURSORS);
    const inTexts = entries.map(({ valueSpan }) => ({ file: largest.source, offset: valueSpan.start + 1 }));
    groups.push([`a lang file of ${megabytesOf(largest).toFixed(1)} MB`, inTexts]);
  }
  return groups;
}

class Editor {
  private onChecked: (() => void) | undefined;

  constructor(readonly connection: MessageConnection) {
    // The server sends this as soon as it has published the diagnostics of the open files.
    connection.onNotification(INDEX_CHANGED, () => this.onChecked?.());
    connection.listen();
  }

  async open(folder: string): Promise<void> {
    await this.connection.sendRequest('initialize', {
      capabilities: {},
      rootUri: URI.file(folder).toString(),
      initializationOptions: { followsIndex: true, gameFolders: { 'vintage-story': 'none' } },
    });
    await this.connection.sendNotification('initialized', {});
    await pause(FIRST_SCAN_MS);
  }

  /** The time that each keystroke took, without the server's wait for typing to rest. */
  async typeAt({ file, offset }: Cursor): Promise<number[]> {
    const uri = URI.file(file.path).toString();
    const position = positionAt(file, offset);
    await this.untilChecked('didOpen', { textDocument: { uri, languageId: '', version: 0, text: file.text } });
    const times: number[] = [];
    for (let version = 1; version <= KEYSTROKES_AT_CURSOR; version++) {
      const contentChanges = [{ range: { start: position, end: position }, text: 'q' }];
      times.push(await this.untilChecked('didChange', { textDocument: { uri, version }, contentChanges }));
    }
    await this.untilChecked('didClose', { textDocument: { uri } });
    return times;
  }

  private async untilChecked(event: string, params: object): Promise<number> {
    const start = performance.now();
    const checked = new Promise<void>((resolve) => {
      this.onChecked = resolve;
    });
    await this.connection.sendNotification(`textDocument/${event}`, params);
    await checked;
    return performance.now() - start - DEBOUNCE_MS;
  }
}
