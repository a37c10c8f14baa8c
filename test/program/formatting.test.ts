import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Client } from '../support/client';
import { Folder } from '../support/folder';
import { EN, TERRARIA, VINTAGE_STORY } from '../support/mods';

const ITEM = 'assets/grove/itemtypes/fig.json';
const options = { tabSize: 2, insertSpaces: true };

async function formatted(client, folder, name, method = 'formatting', params = {}) {
  const edits = await client.request(method, name, { options, ...params });
  return edits && TextDocument.applyEdits(TextDocument.create('', '', 0, folder.text(name)), edits).trimEnd();
}

test('formats JSON and its selection, and leaves C# to others', async () => {
  const folder = new Folder(VINTAGE_STORY, `//- ${EN}\n{a:'🍐',// b\nc:'d'}\n//- src/A.cs\nclass A{}`);
  const client = await new Client(folder).start({ opened: [EN, 'src/A.cs'] });
  expect(await formatted(client, folder, EN)).toBe("{\n  a: '🍐', // b\n  c: 'd'\n}");
  const range = { start: { line: 1, character: 0 }, end: { line: 1, character: 4 } };
  expect(await formatted(client, folder, EN, 'rangeFormatting', { range })).toBe("{a:'🍐',// b\nc: 'd'}");
  expect(await formatted(client, folder, 'src/A.cs')).toBeNull();
});

test('sends one edit in place of very many', async () => {
  const folder = new Folder(VINTAGE_STORY, `//- ${ITEM}\n[${'1,'.repeat(10_001)}]`);
  const client = await new Client(folder).start({ opened: [ITEM] });
  expect(await client.request('formatting', ITEM, { options })).toHaveLength(1);
  expect(await formatted(client, folder, ITEM)).toBe(`[\n${'  1,\n'.repeat(10_001)}]`);
});

test('formats Hjson', async () => {
  const folder = new Folder(TERRARIA, '//- en-US.hjson\nA:{\nB:b\n}');
  const client = await new Client(folder).start({ opened: ['en-US.hjson'] });
  expect(await formatted(client, folder, 'en-US.hjson')).toBe('A: {\n  B: b\n}');
});

test('is a formatter only for the languages that the client names', async () => {
  const client = new Client(new Folder(VINTAGE_STORY));
  const registered = [];
  client.connection.onRequest(
    'client/registerCapability',
    ({ registrations }) => void registered.push(...registrations),
  );
  const initializationOptions = { formattedLanguages: ['hjson'] };
  const { capabilities } = await client.connection.sendRequest('initialize', {
    capabilities: {},
    initializationOptions,
  });
  await client.connection.sendNotification('initialized', {});
  expect(Object.keys(capabilities).join()).not.toMatch(/Formatting/);
  const only = { documentSelector: [{ scheme: 'file', language: 'hjson' }] };
  await expect.poll(() => registered.map(({ registerOptions }) => registerOptions)).toEqual([only, only]);
});

test.each([
  ['modlang-json', 'code() tags(0())'],
  ['json', undefined],
])('the outline of an asset in %s is %s', async (languageId, expected) => {
  const folder = new Folder(VINTAGE_STORY, `//- ${ITEM}\n{ code: 'fig', tags: ['a'] }`);
  const client = await new Client(folder).start();
  const textDocument = { uri: client.uri(ITEM), languageId, version: 0, text: folder.text(ITEM) };
  await client.connection.sendNotification('textDocument/didOpen', { textDocument });
  const show = (symbols) => symbols?.map(({ name, children }) => `${name}(${show(children ?? [])})`).join(' ');
  expect(show(await client.request('documentSymbol', ITEM))).toBe(expected);
});
