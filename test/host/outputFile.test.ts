import fs from 'node:fs';
import { expect, test } from 'vitest';
import { writeBaseline } from '../../server/src/cli/baseline';
import { writeSheetFile } from '../../server/src/host/outputFile';
import { Folder } from '../support/folder';
import { failing } from '../support/failingDisk';

function folderWith(name, content) {
  const folder = new Folder();
  folder.write(name, content);
  return folder;
}

test.each([
  ['README.md', '# Kiln\nkey,translation\n'],
  ['prices.csv', 'item,price\nkey,5\n'],
  ['animals.csv', 'monkey,keys\n'],
  ['Mod.zip', 'PK\x03\x04'],
  ['de.xlsx.bak', 'PK\x03\x04'],
  ['notes.xlsx', 'Not a workbook'],
])('a sheet does not replace %s', (name, content) => {
  const folder = folderWith(name, content);
  expect(() => writeSheetFile(folder.path(name), 'new')).toThrow(/^[^:]*(:[^:]*)? exists and is not a sheet[^:]*$/);
  expect(folder.text(name)).toBe(content);
});

test.each(['fr.json', 'fr.HJSON', 'A.cs', 'A.csproj'])('a new sheet is not called %s', (name) => {
  const folder = folderWith('other', '');
  expect(() => writeSheetFile(folder.path(name), 'new')).toThrow('is not a name for');
  expect(folder.has(name)).toBe(false);
});

test.each([
  ['de.csv', ''],
  ['de.csv', '\ufeffkey,source,translation\r\n'],
  ['de.csv', 'sep=;\r\n"Note";"Key";"Translation"'],
  ['de.txt', Buffer.from('\ufefftranslation\tkey\r\n', 'utf16le')],
  ['de.xlsx', 'PK\x03\x04…'],
])('a sheet replaces an earlier one (%#)', (name, content) => {
  const folder = folderWith(name, content);
  writeSheetFile(folder.path(name), 'new');
  expect(folder.text(name)).toBe('new');
});

test.each([
  '{ "kiln": "Brennofen" }',
  '{ "version": 1 }',
  '{ "version": 2, "findings": [] }',
  '{}',
  'null',
  '<Project />',
])('a baseline does not replace %s', (content) => {
  const folder = folderWith('a.json', content);
  expect(() => writeBaseline(folder.path('a.json'), [])).toThrow('exists and is not a baseline');
  expect(folder.text('a.json')).toBe(content);
});

test('a baseline replaces one that a merge has damaged', () => {
  const conflict = '<<<<<<< HEAD\n    ["a"]\n=======\n    ["b"]\n>>>>>>> other';
  const folder = folderWith('a.json', `{\n  "version": 1,\n  "findings": [\n${conflict}\n  ]\n}\n`);
  writeBaseline(folder.path('a.json'), []);
  expect(JSON.parse(folder.text('a.json'))).toEqual({ version: 1, findings: [] });
});

test('a new file is made, but no folder for it', () => {
  const folder = folderWith('other', '');
  writeSheetFile(folder.path('de.csv'), 'new');
  expect(() => writeSheetFile(folder.path('typo/de.csv'), 'new')).toThrow('cannot be written');
  expect([folder.text('de.csv'), folder.has('typo')]).toEqual(['new', false]);
});

test('a full disk leaves the earlier file whole', () => {
  const folder = folderWith('de.csv', 'key,translation');
  failing('writeFileSync', 'ENOSPC', (_, path) => {
    fs.closeSync(fs.openSync(path, 'w'));
    return true;
  });
  expect(() => writeSheetFile(folder.path('de.csv'), 'new')).toThrow('the disk is full');
  expect([folder.text('de.csv'), fs.readdirSync(folder.root)]).toEqual(['key,translation', ['de.csv']]);
});

test('a read-only file is not replaced', () => {
  const folder = folderWith('de.csv', 'key,translation');
  failing('accessSync', 'EACCES', (_, __, mode) => mode === fs.constants.W_OK);
  expect(() => writeSheetFile(folder.path('de.csv'), 'new')).toThrow('access is denied');
});
