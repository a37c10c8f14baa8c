import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { execute, onDisk, replace, show, uriOf } from './editor';

const DE = 'orchard/assets/orchard/lang/de.json';
const SOURCE = 'orchard/lang-src/orchard/de.json';

const exists = (name) => fs.existsSync(uriOf(name).fsPath);

async function convert(name, command, isDone) {
  await eventually(async () => {
    if (!isDone()) await show(name).then(() => execute(command, 'file'));
    assert.ok(isDone());
  });
}

const nest = () => convert(DE, 'modlang.convertToNested', () => exists(SOURCE));
const flatten = () => convert(SOURCE, 'modlang.convertToFlat', () => !exists(SOURCE));

export const conversions = {
  async 'nested and back leaves the one original file, and shows it'() {
    const [original, hadSources] = [onDisk(DE), exists('orchard/lang-src')];
    await nest();
    await flatten();
    assert.equal(onDisk(DE), original);
    assert.equal(exists('orchard/lang-src/orchard/.built/de.json'), false);
    assert.equal(exists('orchard/lang-src'), hadSources);
    assert.equal(vscode.window.activeTextEditor.document.uri.path, uriOf(DE).path);
  },

  async 'unsaved typing in a source reaches the flat file on disk'() {
    const original = onDisk(DE);
    await nest();
    await replace(SOURCE, '{', '{ // Entwurf');
    await flatten();
    assert.match(onDisk(DE), /Entwurf/);
    fs.writeFileSync(uriOf(DE).fsPath, original);
  },

  async 'the way back is one step that can be undone'() {
    await nest();
    await (await replace(SOURCE, '{', '{ // Probe')).save();
    const source = onDisk(SOURCE);
    await flatten();
    await execute('undo');
    await eventually(() => assert.equal(onDisk(SOURCE), source));
    await flatten();
  },
};
